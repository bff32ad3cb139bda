"use strict";
// The selected design: its choices, its area and power by component, its errors, and how to export it.

const parts = chartIn(byId("parts"));
const histogram = chartIn(byId("histogram"));

/** The share of each top-level part, in percent. */
function shares(table) {
  const total = Object.values(table).reduce((sum, value) => sum + value, 0);
  const merged = new Map();
  for (const [part, value] of Object.entries(table)) {
    const top = part.split("/")[0];
    merged.set(top, (merged.get(top) ?? 0) + 100 * value / total);
  }
  return merged;
}

function drawParts(details) {
  const split = [["area", details.area_um2], ["power", details.power_mw]].map(([name, table]) => [name, shares(table ?? {})]);
  const names = [...split[0][1]].sort((a, b) => a[1] - b[1]).map(([name]) => name);
  byId("parts").style.height = names.length ? `${66 + 17 * names.length}px` : "0";
  parts.resize();
  parts.setOption({
    animation: false, color: COLOURS, legend: { itemHeight: 10 }, grid: { left: 4, right: 16, top: 24, bottom: 22, containLabel: true },
    xAxis: axis("share of the design (%)", 24, { scale: false }),
    yAxis: { type: "category", data: names, axisTick: { show: false }, axisLabel: { fontSize: 11, interval: 0 } },
    tooltip: tooltip(item => [item.name, `${item.value.toFixed(1)}% of ${item.seriesName}`]),
    series: split.map(([name, share]) => ({ type: "bar", name, barGap: 0, data: names.map(part => share.get(part) ?? 0) })),
  }, { notMerge: true });
}

function drawHistogram(bins) {
  histogram.clear();
  if (!bins) return;
  histogram.setOption({
    animation: false, color: COLOURS, grid: { left: 48, right: 16, top: 14, bottom: 42 },
    xAxis: axis("error, away from zero (ULP)", 26, { min: -1.05, max: 1.05, axisLabel: { showMinLabel: false, showMaxLabel: false } }),
    yAxis: axis("results (%)", 32, { scale: false, splitNumber: 3 }),
    tooltip: tooltip(item => [`${item.value[0]} ULP: ${spell(item.value[1])}%`]),
    series: [{ type: "bar", data: Object.entries(bins).map(([error, share]) => [Number(error), 100 * share]) }],
  });
}

on(["select"], () => {
  const row = state.selected;
  const run = data.runs[slotNamed("run").codes[row]];
  const front = data.front[row];
  const choices = front?.choices ?? slots.filter(slot => slot.name !== "run" && slot.labels[slot.codes[row]])
    .map(slot => `${slot.name}: ${slot.labels[slot.codes[row]]}`);
  const figures = metrics.filter(metric => metric.name && !Number.isNaN(metric.values[row]));
  byId("selected-id").textContent = data.ids[row] + (front ? "" : " (dominated)");
  byId("selected").replaceChildren(
    element("div", { className: "chips" }, ...choices.map(choice => element("span", { title: choice }, choice))),
    element("p", { className: "quiet" }, figures.map(metric => `${metric.name}\u00a0${spell(metric.values[row])}\u00a0${metric.unit}`.trim()).join(" · ")),
    front ? "" : element("p", { className: "hint" }, "For its components, run the command below with eval in place of export, and without --out."));
  byId("command").textContent = `fpdse export ${run.folder}:${data.ids[row]} --out rtl${run.plugins}`;
  byId("copy").textContent = "Copy";
  drawParts(front?.details ?? {});
  drawHistogram(front?.details.error_histogram);
});

byId("copy").onclick = () => {
  getSelection().selectAllChildren(byId("command"));
  // The clipboard API is not open to every page that comes from a file.
  byId("copy").textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl-C";
};
