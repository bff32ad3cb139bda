"use strict";
// Fills in the parts that do not change, wires the controls, and draws the first view.

function effectCell(given) {
  const ratio = Number(given);
  const text = Number.isNaN(ratio) ? "" : ratio === Infinity ? "from 0" : `×${spell(Number(ratio.toPrecision(3)))}`;
  return element("td", { className: `number ${ratio <= 0.99 ? "better" : ratio >= 1.01 ? "worse" : ""}` }, text);
}

function effectsOf(run) {
  const names = ["slot", "choice", "against", "pairs", ...dimensions.map(metric => metric.name)];
  return element("div", {}, data.runs.length > 1 ? element("h3", {}, run.label) : "", !run.effects.length
    ? element("p", { className: "hint" }, "No two feasible designs differ in just one choice.")
    : element("table", {},
      element("tr", {}, ...names.map((name, i) => element("th", { className: i > 2 ? "number" : "" }, name))),
      ...run.effects.map(effect => element("tr", {},
        ...[effect.slot, effect.choice, effect.baseline].map(text => element("td", {}, text)),
        element("td", { className: "number" }, effect.pairs),
        ...dimensions.map(metric => effectCell(effect.ratios[metric.column]))))));
}

function tableOf([head, ...lines], properties = () => ({})) {
  return element("table", {}, element("tr", {}, ...head.map(text => element("th", {}, text))),
    ...lines.map((line, i) => element("tr", properties(i), ...line.map(text => element("td", {}, text)))));
}

function answerOf({ label, answer }) {
  return element("div", {}, data.runs.length > 1 ? element("h3", {}, label) : "", element("p", {}, element("strong", {}, answer.conclusion)),
    element("p", { className: "hint" }, answer.heading), tableOf(answer.cells));
}

function shortListOf(run, number) {
  const listed = frontRows.filter(row => slotNamed("run").codes[row] === number && run.shortList.includes(data.ids[row]))
    .sort((a, b) => run.shortList.indexOf(data.ids[a]) - run.shortList.indexOf(data.ids[b]));
  const differing = varying.filter(slot => new Set(listed.map(row => slot.codes[row])).size > 1);
  return element("div", {}, data.runs.length > 1 ? element("h3", {}, run.label) : "", tableOf([
    ["id", ...objectives.map(metric => metric.label), ...differing.map(slot => slot.name)],
    ...listed.map(row => [data.ids[row], ...objectives.map(metric => metric.text(row)), ...differing.map(slot => slot.labels[slot.codes[row]])]),
  ], i => ({ onclick: () => select(listed[i]) })));
}

function filterBy(slot) {
  return element("label", {}, slot.name + " ", element("select", {
    name: slot.name,
    onchange({ target }) {
      if (target.value === "") state.wanted.delete(slot); else state.wanted.set(slot, Number(target.value));
      announce("filter");
    },
  }, new Option("any", ""), ...slot.order.map(code => new Option(labelOf(slot, code), code))));
}

function offerAxis(side, first) {
  byId(side).append(...metrics.map(metric => new Option(metric.label, metric.column, false, metric === first)));
  byId("log-" + side).checked = first.wide;
  byId("log-" + side).onchange = drawScatter;
  byId(side).onchange = () => {
    byId("log-" + side).checked = metricAt(byId(side).value).wide;
    drawScatter();
  };
}

function start() {
  const spread = objectives.filter(metric => metric.max > metric.min);
  const y = spread[0] ?? metricAt("delay_ns") ?? metrics[0];
  const costs = [...spread, ...dimensions].filter(metric => metric !== y);
  offerAxis("x", costs.find(metric => /^(area|luts|delay|latency|power|energy)/.test(metric.name)) ?? costs[0] ?? y);
  offerAxis("y", y);

  const colour = ["run", data.runs[0].deciding, "unit", "fraction"].map(slotNamed).find(slot => varying.includes(slot))
    ?? varying[0] ?? slotNamed("unit");
  byId("colour").append(...slots.map(slot => new Option(slot.name, slot.name, false, slot === colour)));
  byId("colour").onchange = () => announce("colour");
  byId("dominated").onchange = byId("infeasible").onchange = drawScatter;
  byId("filters").append(...varying.map(filterBy));
  byId("reset").onclick = () => {
    state.wanted.clear();
    state.ranges.clear();
    byId("filters").querySelectorAll("select").forEach(box => { box.value = ""; });
    resetParallel();
    announce("filter");
  };
  byId("answer").append(...data.runs.filter(run => run.answer).map(answerOf));
  byId("answer-panel").hidden = !byId("answer").children.length;
  byId("short-list").append(...data.runs.map(shortListOf));
  byId("effects").append(...data.runs.map(effectsOf));
  chartIn(byId("hypervolume")).setOption(lineChart("designs evaluated", "share of the log-scaled box",
    data.runs.map(run => ({ name: run.label, points: [[0, 0], ...run.hypervolume.map(step => [step.evaluations, step.value])] })),
    data.runs.every(run => run.hypervolume.length < 30)));
  byId("front-only").checked = frontRows.length > 0;
  byId("short-panel").hidden = byId("parallel-panel").hidden = byId("effects-panel").hidden = byId("hypervolume-panel").hidden = !frontRows.length;
  resetParallel();
  announce("filter");
  select(frontRows.find(row => data.ids[row] === data.runs[0].shortList[0]) ?? listing.rows[listing.rows.length >> 1]);
}

byId("summary").append(...data.runs.map(run => element("div", {}, `${run.label}: ${run.summary}`)));
const warnings = data.runs.flatMap(run => run.warnings.map(text => data.runs.length > 1 ? `${run.label}: ${text}` : text));
if (!frontRows.length) warnings.unshift("No design is feasible. Select one to see why; candidates.csv has every reason too.");
byId("warnings").append(...warnings.map(text => element("li", {}, text)));
if (metrics.length) {
  start();
} else {
  document.querySelector("main").replaceChildren(element("section", {}, "No design could be measured. candidates.csv gives the reason for each."));
}
