// Ties the parts together: the current block and message, the filters, and the controls that change them.

class Viewer {
  constructor() {
    this.types = new Set();
    this.actors = new Set();
    this.block = trace.opensAt;
    this.selected = null;
    this.chart = new SequenceChart(byId("sequence"), {
      onMessage: (message) => this.show(message.block, message),
      onBlock: (block) => this.goTo(block),
      onMove: () => this.drawSoon(),
    });
    this.sinr = new SinrChart(byId("sinr"), (block) => this.goTo(block));
    this.addFilters();
    this.addControls();
    this.filter();
    this.followAddress();
  }

  get layout() {
    return this.chart.layout;
  }

  /** The users that the filter names, or all if it names none. */
  get users() {
    const named = trace.users.filter((user) => this.actors.has(user));
    return named.length > 0 ? named : trace.users;
  }

  get slot() {
    return this.selected ? this.layout.slots[this.layout.indexOf(this.selected)] : this.layout.blockStart(this.block);
  }

  addFilters() {
    const present = new Set(trace.forms.map((form) => form.type));
    const types = [...new Set([...TYPES.keys(), ...present])].filter((type) => present.has(type));
    const chips = (names, chosen, colour) => ["all", ...names].map((name, i) => {
      const chip = html("button", { title: name }, i === 0 ? null : dot(colour(name)), name);
      chip.isPressed = () => (i === 0 ? chosen.size === 0 : chosen.has(name));
      chip.onclick = () => {
        if (i === 0) chosen.clear();
        else if (!chosen.delete(name)) chosen.add(name);
        this.filter();
      };
      return chip;
    });
    byId("types").append(...chips(types, this.types, (type) => typeOf(type).colour));
    byId("actors").append(...chips(actorsOf(trace.forms), this.actors, actorColour));
    byId("find-actor").hidden = byId("actors").children.length <= 2 * MANY_USERS;
    byId("find-actor").oninput = ({ target }) => {
      for (const chip of [...byId("actors").children].slice(1)) chip.hidden = !chip.title.includes(target.value);
    };
  }

  /** Keeps one user's messages alone. */
  focus(user) {
    this.actors.clear();
    this.actors.add(user);
    this.filter();
  }

  /** Selects a message, and lets it through the filters. */
  select(message) {
    if (!this.layout.shows(message)) {
      if (this.types.size > 0) this.types.add(message.type);
      if (this.actors.size > 0) this.actors.add(message.form.from);
      this.filter();
    }
    this.show(message.block, message);
    this.chart.fitBlock(message.block);
  }

  addControls() {
    const actions = [
      ["previous-message", ["ArrowLeft"], () => this.step(-1)],
      ["next-message", ["ArrowRight"], () => this.step(1)],
      ["previous-block", ["Shift+ArrowLeft"], () => this.goTo(this.block - 1)],
      ["next-block", ["Shift+ArrowRight"], () => this.goTo(this.block + 1)],
      ["zoom-out", ["-"], () => this.chart.zoom(1 / 2, this.slot)],
      ["zoom-in", ["+", "="], () => this.chart.zoom(2, this.slot)],
      ["zoom-block", ["1"], () => this.chart.fitBlock(this.block)],
      ["zoom-all", ["0"], () => this.chart.place(0, 0)],
      ["previous-failure", ["F"], () => this.findFailure(-1)],
      ["next-failure", ["f"], () => this.findFailure(1)],
    ];
    for (const [id, , action] of actions) byId(id).onclick = action;
    document.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select")) return;
      const key = event.shiftKey && event.key.startsWith("Arrow") ? `Shift+${event.key}` : event.key;
      const action = actions.find(([, keys]) => keys.includes(key));
      if (!action) return;
      event.preventDefault();
      action[2]();
    });

    const blocks = trace.blocks.to - trace.blocks.from;
    const spans = [1, 10, 100, 1000].filter((span) => span === 1 || span <= blocks / 4);
    byId("smoothing").append(...spans.map((span) => html("option", { value: span }, counted(span, "block"))));
    byId("smoothing").value = spans.filter((span) => span === 1 || span <= blocks / 30).pop();
    byId("smoothing").onchange = () => this.prepareSinr();
    byId("cancelling").parentElement.hidden = !trace.forms.some(
      (form) => form.payloads.some((shape) => shape.name === "decoder_input"));
    for (const id of ["pooling", "scaling", "cancelling"]) byId(id).onchange = () => this.drawUsers();
    byId("block").onchange = () => this.goTo(Math.round(byId("block").valueAsNumber));
    window.addEventListener("hashchange", () => this.followAddress());
    // The chart also narrows when a scroll bar appears, which is no resize of the window.
    new ResizeObserver(() => requestAnimationFrame(() => this.prepareSinr())).observe(byId("sequence-frame"));
  }

  filter() {
    for (const chip of document.querySelectorAll(".chips button")) chip.setAttribute("aria-pressed", chip.isPressed());
    this.chart.layout = new Layout(this.types, this.actors);
    const failed = failures.length > 0 ? `, ${counted(failures.length, "failed decode")}` : "";
    byId("count").textContent = counted(this.layout.shown.length, "message") + failed;
    this.prepareSinr();
    this.goTo(this.block);
    this.chart.fitBlock(this.block);
    // Where one block has too many messages for arrows, the shades of all blocks say more.
    if (this.chart.scale < SCALES.arrows) this.chart.place(0, 0);
  }

  /** An address that ends in #4711 opens that block. */
  followAddress() {
    if (/^#\d+$/.test(location.hash)) this.goTo(Number(location.hash.slice(1)));
  }

  /** Goes to a block, and there to the counterpart of the selected message, so that one figure can be followed. */
  goTo(block) {
    if (!within(trace.blocks, block)) {
      byId("block").value = this.block;
      if (within(trace.traceBlocks, block)) this.say(`Block ${block} is not on this page: `, viewCommand(block));
      else this.say(`The trace holds blocks ${trace.traceBlocks.from} to ${trace.traceBlocks.to - 1}.`);
      return;
    }
    const shown = inBlock(this.layout.shown, block);
    this.show(block, shown.find((message) => message.form === this.selected?.form) ?? shown[0] ?? null);
  }

  step(direction) {
    const { shown } = this.layout;
    const here = this.selected ? this.layout.indexOf(this.selected) : startOfBlock(shown, this.block) - 0.5;
    const message = shown[direction > 0 ? Math.floor(here + 1) : Math.ceil(here - 1)];
    if (message) this.show(message.block, message);
  }

  findFailure(direction) {
    const here = this.selected?.number ?? startOfBlock(messages, this.block) - 0.5;
    const watched = this.users;
    const beyond = failures.filter((m) => Math.sign(m.number - here) === direction && watched.includes(m.form.from));
    const failure = direction > 0 ? beyond[0] : beyond.pop();
    const [elsewhere, side] = direction > 0 ? [trace.nextFailure, "later"] : [trace.previousFailure, "earlier"];
    if (failure) {
      this.select(failure);
    } else if (elsewhere >= 0) {
      this.say(`No ${side} decode fails on this page. One does in block ${elsewhere}: `, viewCommand(elsewhere));
    } else {
      this.say(`No ${side} decode fails.`);
    }
  }

  show(block, message) {
    this.block = block;
    this.selected = message;
    this.say();
    byId("block").value = block;
    this.chart.reveal(block, this.slot);
    drawInspector(message);
    this.drawUsers();
  }

  say(...parts) {
    byId("status").replaceChildren(...parts);
  }

  drawUsers() {
    const [pooling, scaling, cancelling] = ["pooling", "scaling", "cancelling"].map((id) => byId(id).value);
    drawUsers(this.block, this.users, { pooling: Number(pooling), scaling, cancelling });
  }

  prepareSinr() {
    const width = NAME_WIDTH + this.chart.width;
    byId("sinr-card").hidden = !this.sinr.prepare(this.users, Number(byId("smoothing").value), width);
    this.drawSoon();
  }

  /** Draws once, however many changes one event makes. */
  drawSoon() {
    this.pending ??= Promise.resolve().then(() => {
      this.pending = null;
      this.chart.draw(this.block, this.selected);
      if (this.selected && this.selected !== this.revealed) this.chart.revealLane(this.selected);
      this.revealed = this.selected;
      this.sinr.draw(this.block, this.chart.blocks);
    });
  }
}

function describeTrace() {
  const span = ({ from, to }) => (from < to ? `${from} to ${to - 1}` : "none");
  const notice = (...parts) => byId("notices").append(html("p", { class: "notice" }, ...parts));
  document.title = `${trace.title} · splitlink trace`;
  byId("title").textContent = trace.title;
  byId("scenario").textContent = JSON.stringify(scenario, null, 2);
  byId("facts").textContent = [
    `blocks ${span(trace.blocks)} (recorded: ${span(trace.traceBlocks)})`,
    trace.sites.length > 1 && counted(trace.sites.length, "site"),
    counted(trace.users.length, "user"),
    scenario.array?.antennas && counted(scenario.array.antennas, "antenna"),
    `${trace.samplesPerBlock} samples a block`,
    `seed ${trace.seed}`,
  ].filter(Boolean).join("  ·  ");
  if (!trace.ended) notice("The trace was cut off, or is still being written. This page shows what was whole.");
  for (const damage of trace.damage) notice(`Left out: ${damage}`);
  if (trace.shortened) notice(`The range is too long for one page, which holds blocks ${span(trace.blocks)}.`);
  if (messages.length === 0) notice(`No messages in this range. Recorded blocks: ${span(trace.traceBlocks)}.`);
}

describeTrace();
byId("main").hidden = messages.length === 0;
const viewer = messages.length > 0 ? new Viewer() : null;
