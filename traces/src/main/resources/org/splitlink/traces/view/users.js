// A card for each user in the current block: its SINRs, its frame's grants and decodes, and its constellations.

/** The users of a block in the order of their private streams. The common stream comes after them. */
const streamOwners = (block) => block.filter((message) => message.type === "estimate").map((m) => m.form.labels.user);

/** A user's samples for one stream of one block, divided by that stream's gain, or null if the page lacks them. */
function cloudOf(block, user, stream, { scaling, cancelling }) {
  const report = block.find((message) => message.type === "report" && message.form.from === user);
  const downlink = block.find((message) => message.type === "downlink-symbols" && message.form.to === user);
  const common = stream === "common";
  const rows = common ? downlink?.payload("samples") : report?.payload(cancelling) ?? report?.payload("cancelled");
  if (!rows) return null;
  const [samples] = rows;
  const owners = streamOwners(block);
  const sent = block.find((message) => message.type === "transmission")?.payload("symbols");
  const symbols = sent?.length === owners.length + 1 ? sent[common ? owners.length : owners.indexOf(user)] : null;
  const meanGain = report?.payload("gains")?.[0].subarray(common ? 0 : 2, common ? 2 : 4);
  if (!meanGain || meanPower(meanGain) === 0) return { samples, symbols: null };
  return { samples: divided(samples, scaling === "block" && symbols ? fittedGain(samples, symbols) : meanGain), symbols };
}

function outcome(decode) {
  if (!decode) return "\u00a0";
  const [look, verb] = decode.failed ? ["failed", "✕ fails"] : ["passed", "✓ decodes"];
  return html("span", { class: look }, `${verb} in block ${decode.block}`);
}

function streamColumn(user, stream, { block, frame, pool, options }) {
  const sinr = sinrs[stream].get(user)?.[block - trace.blocks.from];
  const reported = inBlock(messages, block).some(({ form }) => form.type === "report" && form.from === user);
  const grant = frame.grants.find((fields) => fields.to === user && fields.stream === stream);
  const decode = frame.decodes.find((message) => message.form.from === user && message.form.labels.stream === stream);
  const clouds = pool.map((blockMessages) => cloudOf(blockMessages, user, stream, options)).filter(Boolean);
  const column = html("div", { class: stream },
    html("div", {}, `${stream} `, html("strong", {}, reported && !(sinr > 0) ? "no power" : inDecibels(sinr))));
  if (frame.grants.length + frame.decodes.length > 0) {
    column.append(
      html("div", { class: "quiet" }, grant ? `${grant.modulation}, ${counted(grant.payload_bits, "bit")}` : "no grant"),
      html("div", {}, outcome(decode)));
  }
  if (clouds.length > 0) {
    column.append(constellation(clouds, 148), html("div", { class: "quiet" }, stream === "common" ? "before SIC" : "after SIC"));
  }
  return column;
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
  const context = { block, frame: frameOf(block), pool, options };
  const present = new Set(inBlock(messages, block).flatMap(({ form }) => [form.from, form.to]));
  byId("users-title").textContent = `Users in block ${block}`;
  byId("signal-options").hidden = !hasSignals;
  byId("signal-note").replaceChildren(...signalNote(block));
  byId("users").replaceChildren(...users.filter((user) => present.has(user)).map((user) => html("div", { class: "user" },
    html("h3", {}, dot(actorColour(user)), user),
    html("div", { class: "streams" }, streamColumn(user, "common", context), streamColumn(user, "private", context)))));
}
