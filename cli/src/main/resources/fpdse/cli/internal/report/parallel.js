"use strict";
// Parallel coordinates of the front. A range that is brushed on an axis filters the other views.

const parallel = chartIn(byId("parallel"));
const MAX_LINES = 2000;
const dimensions = [...new Set([...objectives, ...["area_um2", "delay_ns", "power_mw"].map(metricAt).filter(Boolean)])];

function resetParallel() {
  parallel.setOption({
    animation: false, parallel: { left: 60, right: 80, top: 36, bottom: 14 },
    parallelAxis: dimensions.map((metric, dim) => {
      const values = frontRows.map(row => metric.values[row]).filter(Number.isFinite).sort((a, b) => a - b);
      return {
        id: metric.column, dim, name: metric.label, type: metric.wide ? "log" : "value", realtime: false,
        min: values[0], max: values[values.length - 1], nameTextStyle: { color: "#1c2530" },
        axisLabel: { formatter: spell, hideOverlap: true, color: "#1c2530", textBorderColor: "#fff", textBorderWidth: 3 },
      };
    }),
  }, { notMerge: true });
}

function drawParallel() {
  const front = chosen(frontRows);
  const step = Math.ceil(front.length / MAX_LINES);
  parallel.setOption({
    series: coloured(front.filter((row, i) => i % step === 0)).map(group => ({
      type: "parallel", silent: true, progressive: 0, inactiveOpacity: 0.02, activeOpacity: 0.7,
      lineStyle: { color: group.colour, width: 1, opacity: front.length > 200 ? 0.25 : 0.6 },
      data: group.rows.map(row => dimensions.map(metric => metric.values[row])),
    })),
  }, { replaceMerge: ["series"] });
}

parallel.on("axisareaselected", ({ parallelAxisId, intervals }) => {
  if (intervals.length) {
    // A brush that reaches an axis's end must keep the design there, despite rounding.
    state.ranges.set(metricAt(parallelAxisId), intervals.map(([low, high]) => [low - Math.abs(low) * 1e-9, high + Math.abs(high) * 1e-9]));
  } else {
    state.ranges.delete(metricAt(parallelAxisId));
  }
  announce("brush");
});
on(["filter", "colour"], drawParallel);
