// Why a decode failed, in the words of `trace show`, and as bars.

const COSTS = ["gain_estimate", "uncancelled", "fade", "interference", "distortion"];

const costName = (name) => (name === "interference" ? "all interference" : name.replace("_", " "));
const fixed = (value, decimals = 3) => signed(value.toFixed(decimals).replace(/^-(?=[0.]+$)/, ""));

/** Of a failed decode, or of a diagnosis itself. A trace of version 1.0.0 has none. */
function diagnosisOf({ block, form }) {
  return inBlock(diagnoses, block).find((m) => m.form.from === form.from && m.form.labels.stream === form.labels.stream);
}

function causeText({ form: { labels } }) {
  if (labels.cause === "interference") return `interference from ${labels.interferer}`;
  if (labels.cause === "uncancelled") return `${labels.uncancelled} not cancelled`;
  return labels.cause === "gain-estimate" ? "poor gain estimate" : labels.cause.replaceAll("-", " ");
}

function marginText(diagnosis) {
  const inDb = diagnosis.figure("margin_db");
  return `margin ${fixed(diagnosis.figure("margin"))}${Number.isNaN(inDb) ? "" : ` (${fixed(inDb, 1)} dB)`}`;
}

/** Rows of [name, value, colour], all on the scale of one bit or of the largest. */
function bars(rows) {
  const most = Math.max(1, ...rows.map(([, value]) => value));
  const bar = (value, colour) => html("span", { style: `width:${(100 * Math.max(0, value)) / most}%;background:${colour}` });
  return html("table", { class: "bars" }, ...rows.map(([name, value, colour]) => html("tr", {},
    html("th", {}, name), html("td", { class: "bar" }, bar(value, colour)), html("td", {}, fixed(value)))));
}

function diagnosisSection(diagnosis) {
  const figure = (name) => diagnosis.figure(name);
  const { cause, interferer } = diagnosis.form.labels;
  const costs = COSTS.filter((name) => !Number.isNaN(figure(`${name}_cost`))).map(
    (name) => [costName(name), figure(`${name}_cost`), name === cause.replace("-", "_") ? FAILURE : QUIET]);
  const worst = [1, 2, 3].filter((rank) => !Number.isNaN(figure(`worst${rank}_offset`))).map((rank) => {
    const block = diagnosis.block + figure(`worst${rank}_offset`);
    const link = html("button", { class: "link" }, `block ${block}`);
    link.onclick = () => viewer.goTo(block);
    return [link, figure(`worst${rank}_information`), ACCENT];
  });
  const share = `Of the interference, ${Math.round(100 * figure("interferer_share"))}% came from ${interferer}.`;
  return html("div", { id: "diagnosis" },
    html("h3", { class: "failed" }, `Cause: ${causeText(diagnosis)}`),
    html("p", { class: "quiet" }, `In bits per coded bit: ${marginText(diagnosis)}`),
    bars([
      ["code rate", figure("code_rate"), QUIET],
      ["needed", figure("needed"), INK],
      ["carried", figure("information"), ACCENT],
      ...(figure("attempt") > 0 ? [["by earlier attempts", figure("earlier_information"), ACCENT]] : []),
    ]),
    html("h3", {}, "Lost to"),
    bars(costs),
    interferer === undefined ? null : html("p", { class: "quiet" }, share),
    html("h3", {}, "Blocks that carried least"),
    bars(worst));
}
