// Places the messages that pass the filters along the chart's axis. Messages take no time and many share an instant,
// so the axis counts slots: one for each message, and a gap before each group of one type.

const GAP_SLOTS = 3;

class Layout {
  /** An empty set of types or actors keeps all, as on the command line. */
  constructor(types, actors) {
    const involved = (form) => [form.from, form.to, form.labels.user].some((actor) => actors.has(actor));
    const forms = new Set(trace.forms.filter(
      (form) => (types.size === 0 || types.has(form.type)) && (actors.size === 0 || involved(form))));
    this.shown = messages.filter((message) => forms.has(message.form));
    this.lanes = actorsOf([...forms]);
    this.slots = new Float64Array(this.shown.length);
    this.starts = new Float64Array(trace.blocks.to - trace.blocks.from + 1);

    let slot = 0;
    let next = 0;
    for (let block = trace.blocks.from; block < trace.blocks.to; block++) {
      for (; this.shown[next]?.block === block; next++) {
        slot += this.startsGroup(next) ? 1 + GAP_SLOTS : 1;
        this.slots[next] = slot;
      }
      slot += 1.5;
      this.starts[block - trace.blocks.from + 1] = slot;
    }
    this.length = slot;
  }

  startsGroup(index) {
    const [previous, message] = [this.shown[index - 1], this.shown[index]];
    return previous?.block !== message.block || previous.type !== message.type;
  }

  blockStart(block) {
    return this.starts[block - trace.blocks.from];
  }

  blockAt(slot) {
    const after = firstWhere(this.starts.length, (i) => this.starts[i] > slot);
    return clamp(trace.blocks.from + after - 1, trace.blocks.from, trace.blocks.to - 1);
  }

  indexAt(slot) {
    return firstWhere(this.slots.length, (i) => this.slots[i] >= slot);
  }

  /** The index of a message among those shown, or of the next one if it is filtered out. */
  indexOf(message) {
    return firstWhere(this.shown.length, (i) => this.shown[i].number >= message.number);
  }

  shows(message) {
    return this.shown[this.indexOf(message)] === message;
  }
}
