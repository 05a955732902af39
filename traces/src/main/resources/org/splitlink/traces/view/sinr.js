// SINR over the whole window: a panel for each kind of stream and a line for each user, with failures and events marked.

const PANEL_HEIGHT = 92;
const PANEL_GAP = 12;

/** The mean of the `span` values around each, in dB. Blocks without a value or without power stay gaps. */
function movingMean(values, span) {
  const sums = new Float64Array(values.length + 1);
  const counts = new Int32Array(values.length + 1);
  const usable = (value) => value > 0 && value < Infinity;
  values.forEach((value, i) => {
    sums[i + 1] = sums[i] + (usable(value) ? value : 0);
    counts[i + 1] = counts[i] + (usable(value) ? 1 : 0);
  });
  return values.map((value, i) => {
    const from = Math.max(0, i - (span >> 1));
    const to = Math.min(values.length, i - (span >> 1) + span);
    return usable(value) ? decibels((sums[to] - sums[from]) / (counts[to] - counts[from])) : NaN;
  });
}

/** The streams between a user's first and its own differ from user to user, so they share a panel. */
const panelOf = (stream) => (stream === "private" || stream === "common" ? stream : "others");

/** Many lines as five: in each block their extremes, their 10% and 90% points, and their median. */
function spreadOf(lines) {
  const sorted = Array.from(lines[0].values, (_, i) => Float32Array.from(lines, (line) => line.values[i]).filter(Number.isFinite).sort());
  return [[0, "#c9d0dc"], [1, "#c9d0dc"], [0.1, "#7f9ee6"], [0.9, "#7f9ee6"], [0.5, INK]].map(([share, colour]) => ({
    colour,
    values: sorted.map((levels) => levels[Math.round(share * (levels.length - 1))] ?? NaN),
  }));
}

function panelsOf(users, span) {
  const panels = new Map();
  for (const [stream, byUser] of sinrs) {
    for (const user of users.filter((name) => byUser.get(name)?.some((value) => value > 0))) {
      if (!panels.has(panelOf(stream))) panels.set(panelOf(stream), []);
      panels.get(panelOf(stream)).push({ colour: actorColour(user), values: movingMean(byUser.get(user), span) });
    }
  }
  return [...panels].map(([stream, lines]) => ({ stream, lines: users.length > MANY_USERS ? spreadOf(lines) : lines }));
}

class SinrChart {
  constructor(canvas, onBlock) {
    this.canvas = canvas;
    this.lines = html("canvas");
    const pick = (event) => {
      const share = (event.offsetX - NAME_WIDTH) / this.width;
      const block = trace.blocks.from + Math.floor(share * (trace.blocks.to - trace.blocks.from));
      if (event.buttons === 1) onBlock(clamp(block, trace.blocks.from, trace.blocks.to - 1));
    };
    canvas.addEventListener("pointerdown", pick);
    canvas.addEventListener("pointermove", pick);
  }

  x(block) {
    return NAME_WIDTH + ((block - trace.blocks.from) / (trace.blocks.to - trace.blocks.from)) * this.width;
  }

  /** Draws all that does not move, off screen. Returns false if there is no SINR to show. */
  prepare(users, span, fullWidth) {
    const panels = panelsOf(users, span);
    byId("sinr-note").textContent = users.length > MANY_USERS
      ? `Over ${users.length} users: the median, the 10% and 90% points, and the extremes. Choose actors for their own lines`
      : "Click to go to a block";
    this.width = fullWidth - NAME_WIDTH;
    this.bottom = panels.length * (PANEL_HEIGHT + PANEL_GAP);
    const context = painter(this.lines, fullWidth, this.bottom + 18);
    panels.forEach((panel, i) => this.panel(context, panel, PANEL_GAP + i * (PANEL_HEIGHT + PANEL_GAP), users));
    write(context, "block", NAME_WIDTH - 34, this.bottom + 11, "right");
    for (const block of ticks(trace.blocks.from, trace.blocks.to - 1, this.width / 90)) {
      write(context, block, this.x(block + 0.5), this.bottom + 11, "center");
    }
    context.setLineDash([4, 3]);
    for (const event of events) stroke(context, INK, this.x(event.block), PANEL_GAP, this.x(event.block), this.bottom);
    return panels.length > 0;
  }

  panel(context, { stream, lines }, top, users) {
    const finite = lines.map((line) => line.values.filter(Number.isFinite));
    const low = Math.floor(Math.min(...finite.map((values) => values.reduce((a, b) => Math.min(a, b), 200))) - 0.5);
    const high = Math.ceil(Math.max(...finite.map((values) => values.reduce((a, b) => Math.max(a, b), low))) + 0.5);
    const y = (level) => top + ((high - level) / (high - low)) * PANEL_HEIGHT;
    context.strokeStyle = GRID;
    context.strokeRect(NAME_WIDTH + 0.5, top + 0.5, this.width - 1, PANEL_HEIGHT);
    for (const level of ticks(low, high, 5)) {
      stroke(context, GRID, NAME_WIDTH, y(level), NAME_WIDTH + this.width, y(level));
      write(context, signed(String(level)), NAME_WIDTH - 6, y(level), "right");
    }
    write(context, `${stream}, dB`, NAME_WIDTH - 34, top + PANEL_HEIGHT / 2, "right", INK);
    for (const { colour, values } of lines) {
      context.strokeStyle = colour;
      context.beginPath();
      values.forEach((level, i) => {
        const x = this.x(trace.blocks.from + i + 0.5);
        if (Number.isNaN(level)) return;
        if (!Number.isFinite(values[i - 1])) context.moveTo(x - 1, y(level));
        context.lineTo(x, y(level));
      });
      context.stroke();
    }
    for (const failure of failures) {
      if (panelOf(failure.form.labels.stream) === stream && users.includes(failure.form.from)) {
        write(context, "▼", this.x(failure.block + 0.5), top - 4, "center", FAILURE);
      }
    }
  }

  /** Marks the current block and those that the sequence chart has in sight. */
  draw(block, [first, last]) {
    const [width, height] = [NAME_WIDTH + this.width, this.bottom + 18];
    const context = painter(this.canvas, width, height);
    context.drawImage(this.lines, 0, 0, width, height);
    context.fillStyle = `${ACCENT}1c`;
    context.fillRect(this.x(first), PANEL_GAP, this.x(last + 1) - this.x(first), this.bottom - PANEL_GAP);
    context.lineWidth = 1.5;
    stroke(context, ACCENT, this.x(block + 0.5), PANEL_GAP, this.x(block + 0.5), this.bottom + 3);
  }
}
