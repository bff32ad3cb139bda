"use strict";
// Fills in the parts that do not change, wires the controls, and draws the first view.

function effectCell(ratio) {
  const change = 100 * (Number(ratio) - 1);
  const text = Number.isNaN(change) ? "" : change === Infinity ? "up from 0"
    : change >= 900 ? `×${spell(Number(ratio))}` : change <= -90 ? (change === -100 ? "down to 0" : `÷${spell(1 / ratio)}`)
    : Math.abs(change) < 0.05 ? "0" : `${change > 0 ? "+" : "−"}${Math.abs(change).toFixed(1)}%`;
  return element("td", { className: `number ${change <= -1 ? "better" : change >= 1 ? "worse" : ""}` }, text);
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
  const x = spread.find(metric => metric.name === "area") ?? spread[0] ?? metrics[0];
  const others = spread.filter(metric => metric !== x);
  offerAxis("x", x);
  offerAxis("y", others.find(metric => metric.name === "delay") ?? others[0] ?? dimensions.find(metric => metric !== x) ?? x);

  const colour = ["run", "unit", "fraction"].map(slotNamed).find(slot => varying.includes(slot)) ?? varying[0] ?? slotNamed("unit");
  byId("colour").append(...slots.map(slot => new Option(slot.name, slot.name, false, slot === colour)));
  byId("colour").onchange = () => announce("colour");
  byId("dominated").onchange = drawScatter;
  byId("filters").append(...varying.map(filterBy));
  byId("reset").onclick = () => {
    state.wanted.clear();
    state.ranges.clear();
    byId("filters").querySelectorAll("select").forEach(box => { box.value = ""; });
    resetParallel();
    announce("filter");
  };
  byId("effects").append(...data.runs.map(effectsOf));
  chartIn(byId("hypervolume")).setOption(lineChart("designs evaluated", "share of the log-scaled box",
    data.runs.map(run => ({ name: run.label, points: run.hypervolume.map(step => [step.evaluations, step.value]) })), false));
  resetParallel();
  announce("filter");
  select(listing.rows[listing.rows.length >> 1]);
}

byId("summary").append(...data.runs.map(run => element("div", {}, `${run.label}: ${run.summary}`)));
if (rows.length) {
  start();
} else {
  document.querySelector("main").replaceChildren(element("section", {}, "No design is feasible. candidates.csv gives the reason for each."));
}
