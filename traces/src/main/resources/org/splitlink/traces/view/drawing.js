// Elements, canvases, colours and number formats. Text only ever enters the page as text nodes.

const INK = "#1c2433";
const QUIET = "#626d80";
const GRID = "#e6eaf0";
const ACCENT = "#2458d3";
const FAILURE = "#cf2436";
const PALETTE = [
  "#0072b2", "#e08a00", "#009e73", "#b5569a", "#5b4fc4", "#2aa7d6", "#8a6a3b", "#7a9a01", "#d55e00", "#52606d",
];

const byId = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child !== null));
  return node;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS(byId("sequence").namespaceURI, tag), attributes, children);
}

const dot = (colour) => html("span", { class: "dot", style: `background:${colour}` });

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
const nameWidth = (name) => ruler.measureText(name).width;

/** Sizes a canvas for the screen's pixel density and returns its cleared context. */
function painter(canvas, width, height) {
  const density = window.devicePixelRatio || 1;
  canvas.width = width * density;
  canvas.height = height * density;
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  const context = canvas.getContext("2d");
  context.scale(density, density);
  context.font = "10px system-ui, sans-serif";
  context.textBaseline = "middle";
  return context;
}

function stroke(context, colour, x1, y1, x2, y2) {
  context.strokeStyle = colour;
  context.beginPath();
  context.moveTo(x1, y1);
  context.lineTo(x2, y2);
  context.stroke();
}

function write(context, text, x, y, align, colour = QUIET) {
  context.fillStyle = colour;
  context.textAlign = align;
  context.fillText(text, x, y);
}

/** Round numbers from low to high, at most about `most` of them and at least 1 apart. */
function ticks(low, high, most) {
  const rough = Math.max(1, (high - low) / Math.max(1, most));
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((factor) => decade * factor >= rough);
  const values = [];
  for (let value = Math.ceil(low / step) * step; value <= high; value += step) values.push(value);
  return values;
}

/** The first index below `length` at which a rising condition holds, or `length`. */
function firstWhere(length, holds) {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const decibels = (ratio) => 10 * Math.log10(ratio);
const signed = (text) => text.replace(/^-/, "−");
const inDecibels = (ratio) => (ratio > 0 ? `${signed(decibels(ratio).toFixed(1))} dB` : "–");
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function brief(value) {
  if (Number.isNaN(value)) return "–";
  return signed(String(Number.isInteger(value) ? value : Number(value.toPrecision(4))));
}
