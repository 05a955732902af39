// The selected message: what it means, its labels and figures, and pictures of its payloads.

const PICTURE_WIDTH = 290;
const LISTED_VALUES = 200;

/** Payloads with one entry for each antenna. */
const SPATIAL = new Set(["observation", "estimate", "precoders"]);

const tableRow = (name, value) => html("tr", {}, html("th", {}, name), html("td", {}, value));

function figureText(name, value) {
  if (name === "crc_ok" || name === "ok") return value === 0 ? html("span", { class: "failed" }, "no") : "yes";
  const isRatio = (name.endsWith("_sinr") || name.endsWith("power")) && value > 0;
  return isRatio ? `${brief(value)} (${inDecibels(value)})` : brief(value);
}

function valueTable(rows, most) {
  const table = html("table");
  rows.forEach((row, r) => {
    for (let i = 0; i < row.length && table.rows.length < most; i += 2) {
      const value = `${brief(row[i])} ${row[i + 1] < 0 ? "−" : "+"} ${brief(Math.abs(row[i + 1]))}j`;
      table.append(tableRow(rows.length > 1 ? `${r}, ${i / 2}` : `${i / 2}`, value));
    }
  });
  return table;
}

/** Where rows are streams, the picture shows one at a time, the common stream first. */
function streamPicker(message, rows, picture) {
  const owners = streamOwners(inBlock(messages, message.block));
  const listed = message.form.labels.streams?.split(", ");
  const implied = (row) => (row === rows.length - 1 ? "common" : `private, ${owners.length === rows.length - 1 ? owners[row] : row}`);
  const name = (row) => (listed?.length === rows.length ? listed[row] : implied(row));
  const picker = html("select", { "aria-label": "Stream" }, ...rows.map((_, row) => html("option", { value: row }, name(row))));
  const holder = html("div");
  picker.value = rows.length - 1;
  picker.onchange = () => holder.replaceChildren(picture([rows[picker.value]]));
  picker.onchange();
  return html("div", {}, html("p", {}, picker), holder);
}

function payloadSection(message, shape) {
  const rows = message.payload(shape.name);
  const heading = html("h3", {}, shape.name, html("span", { class: "quiet" }, ` ${shape.rows} × ${shape.columns}`));
  const entries = shape.rows * shape.columns;
  if (entries <= 2) return [heading, valueTable(rows, entries)];
  const spatial = SPATIAL.has(shape.name);
  const picture = (vectors) => spatial
    ? beamPattern(vectors.map((vector, i) => ({ vector, colour: PALETTE[i % PALETTE.length] })), PICTURE_WIDTH)
    : constellation(vectors.map((samples) => ({ samples })), 170);
  if (spatial) heading.lastChild.append(", dB by angle from broadside");
  const listed = html("summary", {}, entries > LISTED_VALUES ? `First ${LISTED_VALUES} values` : "Values");
  return [
    heading,
    message.type === "transmission" ? streamPicker(message, rows, picture) : picture(rows),
    html("details", {}, listed, valueTable(rows, LISTED_VALUES)),
  ];
}

function drawInspector(message) {
  if (!message) {
    byId("inspector").replaceChildren(html("p", { class: "quiet" }, "No message is shown in this block."));
    return;
  }
  const { form } = message;
  const type = typeOf(form.type);
  const diagnosis = message.failed || form.type === "diagnosis" ? diagnosisOf(message) : undefined;
  byId("inspector").replaceChildren(
    html("h2", {}, dot(message.failed ? FAILURE : type.colour), form.type),
    html("p", {}, html("strong", { id: "route" }, `${form.from} → ${form.to}`)),
    html("p", { class: "quiet" }, type.meaning),
    ...(diagnosis ? [diagnosisSection(diagnosis)] : []),
    html("table", {},
      tableRow("block", `${message.block}`),
      tableRow("time", `${message.block * trace.samplesPerBlock + form.sample} samples (+${form.sample})`),
      ...Object.entries(form.labels).map(([name, text]) => tableRow(name, text)),
      ...form.figures.map((name) => tableRow(name, figureText(name, message.figure(name))))),
    ...message.shapes.flatMap((shape) => payloadSection(message, shape)));
}
