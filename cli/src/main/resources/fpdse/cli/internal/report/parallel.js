"use strict";
// Parallel coordinates of the front. A range that is brushed on an axis filters the other views.

const parallel = chartIn(byId("parallel"));
const MAX_LINES = 2000;
const dimensions = [...new Set([...objectives, ...["area_um2", "luts", "dsps", "delay_ns", "power_mw"].map(metricAt).filter(Boolean)])]
  .filter(metric => metric.column !== "dsps" || metric.max > 0);

const LABELS = { hideOverlap: true, color: "#1c2530", textBorderColor: "#fff", textBorderWidth: 3 };

/** An axis for each width and choice in which the front differs. A design's value is the place of its label. */
const choiceAxes = varying.map(slot => {
  const used = slot.order.filter(code => frontRows.some(row => slot.codes[row] === code));
  return { column: `choice ${slot.name}`, label: slot.name, names: used.map(code => labelOf(slot, code)), values: slot.codes.map(code => used.indexOf(code)) };
}).filter(dimension => dimension.names.length > 1);
const parallelAxes = [...choiceAxes, ...dimensions];

function scaleOf(dimension) {
  if (dimension.names) {
    return { min: 0, max: dimension.names.length - 1, interval: 1, axisLabel: { ...LABELS, formatter: place => dimension.names[place] } };
  }
  const values = frontRows.map(row => dimension.values[row]).filter(Number.isFinite).sort((a, b) => a - b);
  const [min, max] = [values[0], values.at(-1)];
  if (dimension.column === "dsps") return { min, max: Math.max(max, min + 1), minInterval: 1, axisLabel: LABELS };
  return { type: dimension.wide && min > 0 ? "log" : "value", min, max, axisLabel: { ...LABELS, formatter: max - min < 0.01 * max ? tick : spell } };
}

function resetParallel() {
  parallel.setOption({
    animation: false, parallel: { left: 60, right: 80, top: 50, bottom: 14 },
    parallelAxis: parallelAxes.map((dimension, dim) => ({
      id: dimension.column, dim, name: dimension.label, type: "value", realtime: false, nameTextStyle: { color: "#1c2530" },
      // Every other name stands higher where there are many, so that neighbours do not run into each other.
      nameGap: parallelAxes.length > 9 && dim % 2 ? 30 : 14, ...scaleOf(dimension),
    })),
  }, { notMerge: true });
}

function drawParallel() {
  const front = chosen(frontRows);
  const step = Math.ceil(front.length / MAX_LINES);
  parallel.setOption({
    series: coloured(front.filter((row, i) => i % step === 0)).map(group => ({
      type: "parallel", silent: true, progressive: 0, inactiveOpacity: 0.02, activeOpacity: 0.7,
      lineStyle: { color: group.colour, width: 1, opacity: front.length > 200 ? 0.25 : 0.6 },
      data: group.rows.map(row => parallelAxes.map(dimension => dimension.values[row])),
    })),
  }, { replaceMerge: ["series"] });
}

parallel.on("axisareaselected", ({ parallelAxisId, intervals }) => {
  const dimension = parallelAxes.find(({ column }) => column === parallelAxisId);
  if (intervals.length) {
    // A brush that reaches an axis's end must keep the design there, despite rounding.
    state.ranges.set(dimension, intervals.map(([low, high]) => [low - Math.abs(low) * 1e-9, high + Math.abs(high) * 1e-9]));
  } else {
    state.ranges.delete(dimension);
  }
  announce("brush");
});
on(["filter", "colour"], drawParallel);
