"use strict";
// The selected design: its choices, its size and power by component, its timing, its errors, and how to export it.

const parts = chartIn(byId("parts"));
const path = chartIn(byId("path"));
const stages = chartIn(byId("stages"));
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
  const split = [["area", details.area_um2], ["LUTs", details.luts], ["power", details.power_mw]]
    .filter(([, table]) => table).map(([name, table]) => [name, shares(table)]);
  const names = [...split[0]?.[1] ?? []].sort((a, b) => a[1] - b[1]).map(([name]) => name);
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

/** Bars of time from the top down. Along a path, each starts where the one before it ends. */
function drawTimes(chart, id, times, chained) {
  byId(`${id}-panel`).hidden = !times;
  if (!times) return;
  const steps = Object.entries(times);
  const starts = steps.map((step, i) => chained ? steps.slice(0, i).reduce((sum, [, time]) => sum + time, 0) : 0);
  byId(id).style.height = `${56 + 18 * steps.length}px`;
  chart.resize();
  chart.setOption({
    animation: false, grid: { left: 4, right: 16, top: 4, bottom: 24, containLabel: true }, xAxis: axis("time (ns)", 24, { scale: false }),
    yAxis: { type: "category", inverse: true, data: steps.map(([name]) => name), axisTick: { show: false }, axisLabel: { fontSize: 11, interval: 0 } },
    tooltip: tooltip(item => [item.name, `${spell(item.value)} ns`]),
    series: [
      { type: "bar", stack: "time", silent: true, itemStyle: { color: "transparent" }, data: starts },
      { type: "bar", stack: "time", itemStyle: { color: COLOURS[0] }, data: steps.map(([, time]) => time) },
    ],
  }, { notMerge: true });
}

function drawHistogram(bins) {
  histogram.clear();
  byId("histogram-panel").hidden = !bins;
  if (!bins) return;
  const reach = 1.05 * Math.max(1, ...Object.keys(bins).map(Math.abs));
  const rest = 100 * (1 - Object.values(bins).reduce((sum, share) => sum + share, 0));
  byId("histogram-rest").textContent = rest < 0.01 ? ""
    : `The other ${spell(Number(rest.toPrecision(3)))}% of the results were zero, flushed to zero or out of range, and have no error in ULPs.`;
  histogram.resize();
  histogram.setOption({
    animation: false, color: COLOURS, grid: { left: 48, right: 16, top: 14, bottom: 42 },
    xAxis: axis("error, away from zero (ULP)", 26, { min: -reach, max: reach, axisLabel: { showMinLabel: false, showMaxLabel: false } }),
    yAxis: axis("results (%)", 32, { scale: false, splitNumber: 3 }),
    tooltip: tooltip(item => [`${item.value[0]} ULP: ${spell(item.value[1])}%`]),
    series: [{ type: "bar", data: Object.entries(bins).map(([error, share]) => [Number(error), 100 * share]) }],
  });
}

on(["select"], () => {
  const row = state.selected;
  const run = data.runs[slotNamed("run").codes[row]];
  const front = data.described[row];
  const choices = front?.choices ?? slots.filter(slot => slot.name !== "run" && slot.labels[slot.codes[row]])
    .map(slot => `${slot.name}: ${slot.labels[slot.codes[row]]}`);
  const figures = metrics.filter(metric => metric.name && !Number.isNaN(metric.values[row]));
  byId("selected-id").textContent = data.ids[row] + (isFront(row) ? "" : ` (${standing(row)})`);
  byId("selected").replaceChildren(
    isInfeasible(row) ? element("p", { className: "worse" }, data.reasons[row]) : "",
    element("div", { className: "chips" }, ...choices.map(choice => element("span", { title: choice }, choice))),
    element("p", { className: "quiet" }, figures.map(metric => `${metric.name}\u00a0${metric.text(row)}\u00a0${metric.unit}`.trim()).join(" · ")),
    front ? "" : element("p", { className: "hint" }, "For its components, run the command below with eval in place of export, and without --out."));
  byId("command").textContent = `${data.program} export ${run.folder}:${data.ids[row]} --out rtl${run.plugins}`;
  byId("command").parentNode.style.display = isReference(row) ? "none" : "";
  byId("copy").textContent = "Copy";
  drawParts(front?.details ?? {});
  drawTimes(path, "path", front?.details.critical_path_ns, true);
  drawTimes(stages, "stages", front?.details.stage_delay_ns, false);
  drawHistogram(front?.details.error_histogram);
});

byId("copy").onclick = () => {
  getSelection().selectAllChildren(byId("command"));
  // The clipboard API is not open to every page that comes from a file.
  byId("copy").textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl-C";
};
