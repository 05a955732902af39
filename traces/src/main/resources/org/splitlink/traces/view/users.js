// The users in the current block: their SINRs, their frames' grants and decodes, and their constellations.

/** The users of a block in the order of their private streams. */
function streamOwners(block) {
  const named = new Set(block.filter((message) => message.type === "estimate").map((m) => m.form.labels.user));
  return trace.users.filter((user) => named.has(user));
}

/** The symbols of a user's own or first common stream, or null if the page cannot tell which they are. */
function symbolsOf(block, user, stream) {
  const site = block.find((message) => message.type === "estimate" && message.form.labels.user === user)?.form.from;
  const transmission = block.find((message) => message.type === "transmission" && message.form.from === site);
  const sent = transmission?.payload("symbols");
  const names = transmission?.form.labels.streams?.split(", ") ?? [...streamOwners(block), null];
  if (sent?.length !== names.length) return null;
  const isOwn = (name, owner) => name === `private:${owner}` || (name === owner && !names.includes(`private:${owner}`));
  if (stream !== "common") return sent[names.findIndex((name) => isOwn(name, stream === "private" ? user : stream))] ?? null;
  const commons = names.filter((name) => !trace.users.some((owner) => isOwn(name, owner)));
  return commons.length === 1 || commons[0] === "all" ? sent[names.indexOf(commons[0])] : null;
}

/**
 * A user's samples for one stream of one block, divided by that stream's gain. A trace holds those before and after
 * all of SIC, so the streams in between have none.
 */
function cloudOf(block, user, stream, { scaling, cancelling }) {
  const report = block.find((message) => message.type === "report" && message.form.from === user);
  const downlink = block.find((message) => message.type === "downlink-symbols" && message.form.to === user);
  const step = report ? streamsOf(report).indexOf(stream) : stream === "common" ? 0 : -1;
  const isFirst = step === 0 || (report && streamsOf(report).find((name) => report.figure(`${name}_sinr`) > 0) === stream);
  const after = stream === "private" ? report?.payload(cancelling) ?? report?.payload("cancelled") : null;
  const rows = after ?? (isFirst ? downlink?.payload("samples") : null);
  if (!rows) return null;
  const [samples] = rows;
  const symbols = symbolsOf(block, user, stream);
  const meanGain = report?.payload("gains")?.[0].subarray(2 * step, 2 * step + 2);
  if (!meanGain || meanPower(meanGain) === 0) return { samples, symbols: null };
  return { samples: divided(samples, scaling === "block" && symbols ? fittedGain(samples, symbols) : meanGain), symbols };
}

/** What the page knows of each stream that a user decodes, in that order. Of those without power, only its own counts. */
function receptionsOf(user, block, frame) {
  const report = inBlock(messages, block).find(({ form }) => form.type === "report" && form.from === user);
  const grants = frame.grants.filter((fields) => fields.to === user);
  const decodes = frame.decodes.filter((message) => message.form.from === user);
  const streams = report ? streamsOf(report) : [...grants.map((g) => g.stream), ...decodes.map((d) => d.form.labels.stream)];
  return [...new Set(streams)].map((stream) => ({
    stream,
    sinr: report?.figure(`${stream}_sinr`),
    grant: grants.find((fields) => fields.stream === stream),
    decode: decodes.find((message) => message.form.labels.stream === stream),
  })).filter(({ stream, sinr }) => stream === "private" || !Number.isNaN(sinr));
}

const sinrText = (sinr) => (sinr === undefined || sinr > 0 ? inDecibels(sinr) : "no power");
const grantText = (grant) => (grant ? `${grant.modulation}, ${counted(grant.payload_bits, "bit")}` : "no grant");

/** A failure is the whole frame's, so its cause and margin stand beside it, and not one block's SINR. */
function outcome(decode) {
  if (!decode) return [];
  if (!decode.failed) return [html("div", { class: "passed" }, `✓ decodes in block ${decode.block}`)];
  const diagnosis = diagnosisOf(decode);
  const link = html("button", { class: "link failed", title: "Show the failed decode" },
    diagnosis ? `✕ ${causeText(diagnosis)}` : `✕ fails in block ${decode.block}`);
  link.onclick = () => {
    viewer.select(decode);
    byId("inspector").scrollIntoView({ block: "nearest" });
  };
  return diagnosis ? [link, html("div", { class: "quiet" }, marginText(diagnosis))] : [link];
}

function streamColumn(user, { stream, sinr, grant, decode }, { frame, pool, options }) {
  const clouds = pool.map((blockMessages) => cloudOf(blockMessages, user, stream, options)).filter(Boolean);
  const column = html("div", { class: panelOf(stream) }, html("strong", {}, stream));
  if (frame.grants.length + frame.decodes.length > 0) {
    column.append(html("div", { class: "frame" }, html("div", { class: "quiet" }, grantText(grant)), ...outcome(decode)));
  }
  // A report's SINR assumes that every earlier stream was cancelled.
  const assumed = decode?.failed && diagnosisOf(decode)?.form.labels.uncancelled ? ", if cancelled" : "";
  column.append(html("div", { class: "quiet block" }, `this block${assumed}: ${sinrText(sinr)}`));
  if (clouds.length > 0) {
    column.append(constellation(clouds, 148), html("div", { class: "quiet" }, stream === "private" ? "after SIC" : "before SIC"));
  }
  return column;
}

function userCard({ user, receptions }, context) {
  return html("div", { class: "user" },
    html("h3", {}, dot(actorColour(user)), user),
    html("div", { class: "streams" }, ...receptions.map((reception) => streamColumn(user, reception, context))));
}

/** A line for each of many users, those with a failure first. */
function userList(entries) {
  const failuresOf = ({ receptions }) => receptions.filter(({ decode }) => decode?.failed);
  const line = (entry) => {
    const name = html("button", { class: "link", title: "Show this user alone" }, entry.user);
    name.onclick = () => viewer.focus(entry.user);
    const levels = entry.receptions.filter(({ sinr }) => sinr > 0).map(({ stream, sinr }) => `${stream} ${inDecibels(sinr)}`);
    const failed = failuresOf(entry).map(({ stream, decode }) => html("div", {}, `${stream} `, outcome(decode)[0]));
    return html("div", { class: "brief" }, name,
      html("div", failed.length > 0 ? {} : { class: "quiet" }, ...(failed.length > 0 ? failed : [levels.join(", ")])));
  };
  return [...entries].sort((a, b) => failuresOf(b).length - failuresOf(a).length).map(line);
}

function signalNote(block) {
  if (within(trace.payloadBlocks, block)) return [];
  if (!trace.full) {
    const replay = `splitlink trace replay ${trace.shellWord} --blocks ${block}:${block + 1} --out block-${block}`;
    return ["Constellations need a full trace. To make one of this block: ", html("code", {}, replay)];
  }
  const { from, to } = trace.payloadBlocks;
  const held = from < to ? `the signals of blocks ${from} to ${to - 1}` : "no signals";
  return [`This page holds ${held}. For this block's: `, viewCommand(block)];
}

function drawUsers(block, users, options) {
  const { from, to } = trace.payloadBlocks;
  const hasSignals = within(trace.payloadBlocks, block);
  const first = clamp(block - (options.pooling >> 1), from, Math.max(from, to - options.pooling));
  const length = hasSignals ? Math.min(options.pooling, to - first) : 0;
  const pool = Array.from({ length }, (_, i) => inBlock(messages, first + i));
  const context = { frame: frameOf(block), pool, options };
  const present = new Set(inBlock(messages, block).flatMap(({ form }) => [form.from, form.to]));
  byId("users-title").textContent = `Users in block ${block}`;
  const entries = users.filter((user) => present.has(user)).map((user) => ({ user, receptions: receptionsOf(user, block, context.frame) }));
  const many = entries.length > MANY_USERS;
  const hint = "Failures of this frame come first, and then the SINRs of this block. Click a name for that user alone.";
  byId("signal-options").hidden = !hasSignals || many;
  byId("signal-note").replaceChildren(...(many ? [hint] : signalNote(block)));
  byId("users").classList.toggle("many", many);
  byId("users").replaceChildren(...(many ? userList(entries) : entries.map((entry) => userCard(entry, context))));
}
