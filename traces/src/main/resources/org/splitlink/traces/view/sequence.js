// The sequence chart. It draws only what is in sight: arrows, or from afar each user's SINR as a shade of its lane.

const NAME_WIDTH = 112;
const NAME_ROOM = NAME_WIDTH - 18;
const AXIS_HEIGHT = 50;
const MOST_SHADES = 15000;

/** Pixels for each slot: the least at which arrows and then their figures are drawn, and the most. */
const SCALES = { arrows: 1.2, figures: 10, fitted: 26, most: 60 };

class SequenceChart {
  constructor(element, { onMessage, onBlock, onMove }) {
    this.element = element;
    this.onMove = onMove;
    this.left = 0;
    this.scale = SCALES.fitted;
    this.listen(onMessage, onBlock);
  }

  get width() {
    return Math.max(100, this.element.clientWidth - NAME_WIDTH);
  }

  get right() {
    return this.left + this.width / this.scale;
  }

  x(slot) {
    return NAME_WIDTH + (slot - this.left) * this.scale;
  }

  /** The first and last block in sight. */
  get blocks() {
    return [this.layout.blockAt(this.left), this.layout.blockAt(this.right - 1e-6)];
  }

  place(left, scale = this.scale) {
    this.scale = clamp(scale, Math.min(SCALES.fitted, this.width / this.layout.length), SCALES.most);
    this.left = clamp(left, 0, Math.max(0, this.layout.length - this.width / this.scale));
    this.onMove();
  }

  /** Zooms, keeping one slot where it is. */
  zoom(factor, slot) {
    const pixels = clamp((slot - this.left) * this.scale, 0, this.width);
    this.place(this.left, this.scale * factor);
    this.place(slot - pixels / this.scale);
  }

  fitBlock(block) {
    const start = this.layout.blockStart(block);
    this.place(start, Math.min(SCALES.fitted, this.width / (this.layout.blockStart(block + 1) - start)));
  }

  /** Scrolls to a block unless all of it is in sight, and then on to a slot in it. */
  reveal(block, slot) {
    const [start, end] = [this.layout.blockStart(block), this.layout.blockStart(block + 1)];
    const span = this.right - this.left;
    let left = this.left;
    if (end - start > span + 1e-6) {
      if (slot < left + GAP_SLOTS || slot > left + span - 1) left = Math.max(start, slot - span / 2);
    } else if (start < left || end > left + span) {
      left = start - (span > 2 * (end - start) ? (span - (end - start)) / 2 : 0);
    }
    this.place(left);
  }

  listen(onMessage, onBlock) {
    const slotAt = (event) => {
      return this.left + (event.clientX - this.element.getBoundingClientRect().left - NAME_WIDTH) / this.scale;
    };
    let press = null;
    this.element.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      press = { x: event.clientX, left: this.left, arrow: event.target.closest(".message"), dragged: false };
      this.element.setPointerCapture(event.pointerId);
    });
    this.element.addEventListener("pointermove", (event) => {
      if (press && (press.dragged ||= Math.abs(event.clientX - press.x) > 4)) {
        this.place(press.left - (event.clientX - press.x) / this.scale);
      }
    });
    this.element.addEventListener("pointerup", (event) => {
      if (press && !press.dragged) {
        if (press.arrow) onMessage(messages[press.arrow.dataset.number]);
        else if (slotAt(event) >= this.left) onBlock(this.layout.blockAt(slotAt(event)));
      }
      press = null;
    });
    this.element.addEventListener("pointercancel", () => (press = null));
    this.element.addEventListener("wheel", (event) => {
      const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
      if (event.ctrlKey || event.metaKey) this.zoom(Math.exp(-clamp(event.deltaY, -50, 50) / 120), slotAt(event));
      else if (sideways) this.place(this.left + (event.deltaX || event.deltaY) / this.scale);
      else return;
      event.preventDefault();
    }, { passive: false });
  }

  draw(block, selected) {
    const { lanes } = this.layout;
    const names = this.placeLanes(lanes);
    this.element.setAttribute("height", this.height);
    const end = NAME_WIDTH + this.width;
    const nothing = svg("text", { x: end / 2, y: AXIS_HEIGHT + 20, class: "name" }, "No message passes the filters.");
    this.element.replaceChildren(
      ...this.axis(block),
      ...names.map(({ y }) => svg("line", { class: "lane", x1: 0, x2: end, y1: y, y2: y })),
      ...(this.scale >= SCALES.arrows ? this.arrows(selected) : this.shades()),
      svg("rect", { width: NAME_WIDTH, height: this.height, fill: "#fff" }),
      ...(lanes.length > 0 ? names.map((name) => this.name(name)) : [nothing]));
  }

  /** Many sites share one lane, and many users get thin ones under one name. Returns the names to write. */
  placeLanes(lanes) {
    const sites = lanes.filter((actor) => trace.sites.includes(actor));
    const users = lanes.filter((actor) => userNumbers.has(actor));
    const crowds = [[sites, "site"], [users, "user"]].filter(([actors]) => actors.length > 2 * MANY_USERS);
    const rows = lanes.length - crowds.reduce((sum, [actors]) => sum + actors.length - 1, 0);
    const height = crowds.length > 0 ? 25 : clamp(Math.floor(350 / Math.max(1, rows)), 25, 46);
    const thin = Math.max(2, Math.floor(360 / Math.max(1, users.length)));
    const names = [];
    this.shadeHeight = users.length > 2 * MANY_USERS ? thin : 18;
    this.laneY = new Map();
    let top = AXIS_HEIGHT;
    for (const actor of lanes) {
      if (this.laneY.has(actor)) continue;
      const [actors, noun] = crowds.find(([crowd]) => crowd.includes(actor)) ?? [[actor]];
      const room = noun === "user" ? thin * actors.length + 8 : height;
      actors.forEach((one, i) => this.laneY.set(one, top + (noun === "user" ? (i + 0.5) * thin : room / 2)));
      names.push({ actor: noun ? counted(actors.length, noun) : actor, y: top + room / 2 });
      top += room;
    }
    this.height = Math.max(top, AXIS_HEIGHT + height);
    return names;
  }

  /** Scrolls among many lanes to the user that a message is about, or else to its sender. */
  revealLane({ form }) {
    const frame = this.element.parentElement;
    const y = this.laneY.get(userNumbers.has(form.to) ? form.to : form.from);
    if (y < frame.scrollTop || y > frame.scrollTop + frame.clientHeight) frame.scrollTop = y - frame.clientHeight / 2;
  }

  axis(current) {
    const [first, last] = this.blocks;
    const [start, end] = [current, current + 1].map((block) => this.x(this.layout.blockStart(block)));
    const parts = [svg("rect", { class: "current", x: start, width: Math.max(2, end - start), height: this.height })];
    for (const block of ticks(first, last, this.width / 110)) {
      const x = this.x(this.layout.blockStart(block));
      const room = this.x(this.layout.blockStart(block + 1)) - 90;
      parts.push(
        svg("line", { class: "boundary", x1: x, x2: x, y1: 0, y2: this.height }),
        svg("text", { class: "name", x: Math.max(x, Math.min(NAME_WIDTH, room)) + 6, y: 15 }, `block ${block}`));
    }
    return parts;
  }

  name({ actor, y }) {
    const letters = [...actor];
    const short = letters.length > 13 ? `${letters.slice(0, 12).join("")}…` : actor;
    const squeezed = nameWidth(short) > NAME_ROOM
      ? { textLength: NAME_ROOM, lengthAdjust: "spacingAndGlyphs" }
      : {};
    return svg("g", { class: "actor" },
      svg("title", {}, actor),
      svg("text", { class: "name", x: NAME_WIDTH - 16, y: y + 4, "text-anchor": "end", ...squeezed }, short),
      svg("circle", { cx: NAME_WIDTH - 6, cy: y, r: 4, fill: actorColour(actor) }));
  }

  arrows(selected) {
    const { layout } = this;
    const parts = [];
    const end = layout.indexAt(this.right + GAP_SLOTS);
    for (let index = layout.indexAt(this.left - 1); index < end; index++) {
      parts.push(this.arrow(layout.shown[index], this.x(layout.slots[index]), layout.shown[index] === selected));
      if (this.scale >= SCALES.figures) parts.push(...this.captions(index));
    }
    return parts;
  }

  arrow(message, x, selected) {
    const [from, to] = [this.laneY.get(message.form.from), this.laneY.get(message.form.to)];
    const size = clamp(this.scale / 3.5, 1, 4.5);
    const base = to - Math.sign(to - from) * 2 * size;
    const reach = clamp(this.scale, 2, 16);
    const attributes = {
      class: `message${selected ? " selected" : ""}${message.failed ? " failed" : ""}`,
      color: message.failed ? FAILURE : typeOf(message.type).colour,
      "data-number": message.number,
      "data-type": message.type,
    };
    return svg("g", attributes,
      svg("title", {}, `${message.type}: ${message.form.from} → ${message.form.to}`),
      svg("rect", { x: x - reach / 2, y: Math.min(from, to) - 7, width: reach, height: Math.abs(to - from) + 14, rx: 5 }),
      svg("line", { x1: x, x2: x, y1: from, y2: base }),
      svg("path", { d: `M${x} ${to}L${x - size} ${base}H${x + size}Z` }),
      message.failed ? this.cross(x, from) : svg("circle", { cx: x, cy: from, r: size * 0.7 }));
  }

  cross(x, y, arm = 5) {
    const d = `M${x - arm} ${y - arm}L${x + arm} ${y + arm}M${x + arm} ${y - arm}L${x - arm} ${y + arm}`;
    return svg("path", { d, stroke: FAILURE, "stroke-width": arm / 2 });
  }

  /** The type and sample above a group, and a message's key figure beside its lower end. */
  captions(index) {
    const { shown, slots } = this.layout;
    const message = shown[index];
    const type = typeOf(message.type);
    const x = this.x(slots[index]);
    const parts = [];
    if (this.layout.startsGroup(index)) {
      let last = index;
      while (last + 1 < shown.length && !this.layout.startsGroup(last + 1)) last++;
      const centred = { x: (x + this.x(slots[last])) / 2, "text-anchor": "middle" };
      parts.push(svg("text", { ...centred, y: 33, fill: type.colour }, type.caption ?? message.type));
      parts.push(svg("text", { ...centred, y: 45, class: "caption" }, `+${message.form.sample}`));
    }
    if (type.figure) {
      const y = Math.max(this.laneY.get(message.form.from), this.laneY.get(message.form.to));
      parts.push(svg("text", { class: "figure", x: x - 6, y: y - 4, "text-anchor": "end" }, type.figure(message)));
    }
    return parts;
  }

  shades() {
    const [first, last] = this.blocks;
    const stride = Math.ceil((last - first + 1) / Math.min(this.width / 4, MOST_SHADES / this.laneY.size));
    const parts = [];
    for (const [user, y] of this.laneY) {
      const series = [...sinrs.values()].map((byUser) => byUser.get(user));
      const sinr = series.find((values) => values?.some((value) => value > 0));
      for (let block = first - ((first - trace.blocks.from) % stride); sinr && block <= last; block += stride) {
        const end = Math.min(block + stride, trace.blocks.to);
        const values = sinr.subarray(block - trace.blocks.from, end - trace.blocks.from).filter((value) => value > 0);
        if (values.length === 0) continue;
        const strength = clamp((decibels(values.reduce((a, b) => a + b) / values.length) + 20) / 45, 0, 1);
        const [x, right] = [block, end].map((edge) => Math.round(this.x(this.layout.blockStart(edge))));
        const fill = `hsl(222 70% ${97 - 72 * strength}%)`;
        parts.push(svg("rect", { class: "shade", x, y: y - this.shadeHeight / 2, width: right - x, height: this.shadeHeight, fill }));
      }
    }
    for (const failure of failures.filter((message) => this.layout.shows(message))) {
      const x = this.x(this.layout.slots[this.layout.indexOf(failure)]);
      if (x < NAME_WIDTH || x > NAME_WIDTH + this.width) continue;
      const y = this.laneY.get(failure.form.from);
      parts.push(svg("g", { class: "message failed", "data-number": failure.number },
        svg("title", {}, failure.form.from), this.cross(x, y, this.shadeHeight < 10 ? 3 : 5)));
    }
    const key = "Shade: private SINR (another stream's where there is none), from −20 dB (light) to 25 dB (dark). ✕: failed decode.";
    return [...parts, svg("text", { class: "caption", x: NAME_WIDTH + 6, y: 38 }, key)];
  }
}
