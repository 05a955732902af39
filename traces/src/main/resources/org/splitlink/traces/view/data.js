// The trace's window, unpacked from what ViewerPage wrote, and what the page knows about each type of message.

const trace = JSON.parse(byId("trace").textContent);
const scenario = JSON.parse(trace.scenario);

/** For each type: its colour, its caption in the chart, the figure beside its arrow, and what it means. */
const TYPES = new Map(Object.entries({
  event: { colour: "#52606d", meaning: "The timeline changes the cell from this block on." },
  grant: {
    colour: "#8a6a3b",
    meaning: "The base station announces a transport block, which spans the frame that starts here.",
  },
  pilot: { colour: "#009e73", meaning: "The user sends its pilot. Users with the same pilot contaminate each other." },
  "pilot-observation": {
    colour: "#0b7f86",
    caption: "observation",
    meaning: "What the array receives on the pilots: the sum of the channels on each, plus noise.",
  },
  estimate: { colour: "#5b4fc4", meaning: "The base station's estimate of one user's channel, and its error." },
  "fronthaul-up": {
    colour: "#8c7ae6",
    caption: "estimates",
    meaning: "The site hands its channel estimates to the central processor.",
  },
  "fronthaul-down": {
    colour: "#c46210",
    caption: "precoders",
    meaning: "The central processor returns the site's part of the precoders, found from all sites' estimates.",
  },
  "downlink-pilot": { colour: "#a86a00", caption: "pilot", meaning: "The base station sends one stream's pilot, alone." },
  "pilot-samples": {
    colour: "#3d8fc4",
    caption: "pilots",
    meaning: "What the user receives of each stream's pilot, from which it estimates the block's gains.",
  },
  "known-gains": {
    colour: "#3d8fc4",
    caption: "gains",
    meaning: "The block's true gains, which only the reference receiver is told.",
  },
  transmission: { colour: "#e08a00", meaning: "The base station sends the common and the private streams." },
  "downlink-symbols": {
    colour: "#0072b2",
    caption: "symbols",
    figure: (message) => inDecibels(message.figure("received_power")),
    meaning: "What the user receives: all streams through its channel, plus noise of power 1.",
  },
  report: {
    colour: "#b5569a",
    figure: (message) => inDecibels(message.figure("private_sinr") || message.figure("common_sinr")),
    meaning: "The SINRs that the user's samples have in this block alone.",
  },
  decode: { colour: "#1a7f4b", meaning: "The outcome of decoding a transport block at the end of its frame." },
  diagnosis: {
    colour: FAILURE,
    caption: "why",
    meaning: "Why a decode failed, as the simulator's meter finds from the true gains and what was sent.",
  },
  acknowledgement: {
    colour: "#7a9a01",
    caption: "ack",
    meaning: "The user tells the base station whether the transport block arrived.",
  },
}));

const typeOf = (name) => TYPES.get(name) ?? { colour: QUIET, meaning: "" };

const userNumbers = new Map(trace.users.map((name, number) => [name, number]));
const actorColour = (name) => (userNumbers.has(name) ? PALETTE[userNumbers.get(name) % PALETTE.length] : INK);
const within = (range, block) => range.from <= block && block < range.to;

function unpacked(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

const floats = new Float32Array(unpacked(trace.values));

class Message {
  constructor(number, form, block, offset) {
    this.number = number;
    this.form = form;
    this.block = block;
    this.offset = offset;
  }

  get type() {
    return this.form.type;
  }

  get failed() {
    return this.type === "decode" && this.figure("crc_ok") === 0;
  }

  /** The shapes of the payloads that this page holds. */
  get shapes() {
    return within(trace.payloadBlocks, this.block) ? this.form.payloads : [];
  }

  /** Where the next message's values start. */
  get end() {
    const start = this.offset + this.form.figures.length;
    return this.shapes.reduce((offset, shape) => offset + 2 * shape.rows * shape.columns, start);
  }

  figure(name) {
    const index = this.form.figures.indexOf(name);
    return index < 0 ? NaN : floats[this.offset + index];
  }

  /** A payload's rows, in which real and imaginary parts alternate, or null. A column counts as one row. */
  payload(name) {
    let offset = this.offset + this.form.figures.length;
    for (const shape of this.shapes) {
      const size = 2 * shape.rows * shape.columns;
      if (shape.name === name) {
        const width = shape.columns === 1 ? size : 2 * shape.columns;
        const row = (_, i) => floats.subarray(offset + i * width, offset + (i + 1) * width);
        return Array.from({ length: size / width }, row);
      }
      offset += size;
    }
    return null;
  }
}

const messages = [];
{
  const table = new Int32Array(unpacked(trace.table));
  for (let i = 0; 2 * i < table.length; i++) {
    const offset = i === 0 ? 0 : messages[i - 1].end;
    messages.push(new Message(i, trace.forms[table[2 * i]], trace.firstBlock + table[2 * i + 1], offset));
  }
}

const failures = messages.filter((message) => message.failed);
const diagnoses = messages.filter((message) => message.type === "diagnosis");
const events = messages.filter((message) => message.type === "event");
const grants = messages.filter((message) => message.type === "grant");
const decodes = messages.filter((message) => message.type === "decode");

/** The index in a list of messages of the first in this block or a later one. */
const startOfBlock = (list, block) => firstWhere(list.length, (i) => list[i].block >= block);
const inBlock = (list, block) => list.slice(startOfBlock(list, block), startOfBlock(list, block + 1));

/** The actors of some forms in the order of the lanes, in which the fewest arrows cross. */
function actorsOf(forms) {
  const present = new Set(forms.flatMap((form) => [form.from, form.to]));
  const order = new Set(["clock", "statistics", "central processor", ...trace.sites, "channel", ...trace.users, ...present]);
  return [...order].filter((actor) => present.has(actor));
}

/** With more users than this, the page shows their spread and a table instead of a line and a card for each. */
const MANY_USERS = 12;

/** The streams that a report is on, in the order of decoding. */
const streamsOf = (report) => report.form.figures.filter((name) => name.endsWith("_sinr")).map((name) => name.slice(0, -5));

/** Linear SINRs by stream, user and block of the window; NaN where there was no report. */
const sinrs = new Map([["private", new Map()], ["common", new Map()]]);
for (const report of messages.filter((message) => message.type === "report")) {
  for (const stream of streamsOf(report)) {
    if (!sinrs.has(stream)) sinrs.set(stream, new Map());
    const [byUser, user] = [sinrs.get(stream), report.form.from];
    if (!byUser.has(user)) byUser.set(user, new Float32Array(trace.blocks.to - trace.blocks.from).fill(NaN));
    byUser.get(user)[report.block - trace.blocks.from] = report.figure(`${stream}_sinr`);
  }
}

/** The grants and decodes of the frame that holds a block, as far as the page knows them. */
function frameOf(block) {
  const lastEnd = decodes[startOfBlock(decodes, block) - 1]?.block ?? -1;
  const start = grants[startOfBlock(grants, block + 1) - 1]?.block ?? -1;
  const nextStart = grants[startOfBlock(grants, block + 1)]?.block ?? Infinity;
  const end = decodes[startOfBlock(decodes, block)]?.block ?? Infinity;
  const fields = (grant) => ({
    ...grant.form.labels,
    to: grant.form.to,
    payload_bits: grant.figure("payload_bits"),
    attempt: grant.figure("attempt"),
  });
  const earlier = lastEnd < 0 ? trace.earlierGrants : [];
  return {
    grants: start > lastEnd ? inBlock(grants, start).map(fields) : earlier,
    decodes: end < nextStart ? inBlock(decodes, end) : [],
  };
}

/** The command that opens another page at a block. */
const viewCommand = (block) => html("code", {}, `splitlink trace view ${trace.shellWord} --at ${block}`);
