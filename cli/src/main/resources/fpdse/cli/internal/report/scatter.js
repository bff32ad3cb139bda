"use strict";
// Any two metrics against each other: the front in colour, over the dominated and the infeasible designs.

const CROSS = "path://M1 0L4 3L7 0L8 1L5 4L8 7L7 8L4 5L1 8L0 7L3 4L0 1Z";
const scatter = chartIn(byId("scatter"));

const isLog = side => byId("log-" + side).checked && !byId("log-" + side).disabled;

/** A logarithmic axis has no place for 0, so zeros stand on a tick of their own, below every other value. */
const zeroTick = metric => 10 ** Math.floor(Math.log10(metric.leastPositive / 3));

function scatterAxis(side, gap) {
  const metric = metricAt(byId(side).value);
  if (!isLog(side)) return axis(metric.label, gap, {});
  const zero = metric.min === 0 ? zeroTick(metric) : NaN;
  const formatter = value => Math.abs(value / zero - 1) < 1e-6 ? "0" : spell(value);
  return axis(metric.label, gap, {
    type: "log", logBase: metric.wide || zero ? 10 : 2, min: zero ? zero / 1.5 : metric.min / 1.15, max: metric.max * 1.15,
    axisLabel: { formatter, hideOverlap: true, showMinLabel: false, showMaxLabel: false },
  });
}

function placed(among) {
  const [x, y] = ["x", "y"].map(side => {
    const metric = metricAt(byId(side).value);
    const floor = isLog(side) ? zeroTick(metric) : -Infinity;
    return row => Math.max(floor, metric.values[row]);
  });
  return among.map(row => [x(row), y(row), row]).filter(([left, up]) => !Number.isNaN(left + up));
}

// The ring lies over the chart and is no part of it, so that selecting does not draw every point again.
const ring = byId("scatter").appendChild(element("div", { id: "ring", hidden: true }));

function moveRing() {
  if (state.selected < 0) return;
  const [point] = placed([state.selected]);
  const pixel = point && scatter.convertToPixel("grid", point);
  ring.hidden = !pixel || !scatter.containPixel("grid", pixel);
  if (pixel) Object.assign(ring.style, { left: `${pixel[0]}px`, top: `${pixel[1]}px` });
}

function drawScatter() {
  for (const side of ["x", "y"]) {
    const metric = metricAt(byId(side).value);
    byId("log-" + side).disabled = metric.min < 0 || metric.max === 0;
  }
  const shown = visible(rows);
  const front = shown.filter(isFront);
  const groups = coloured(front);
  const feasible = shown.filter(isFeasible);
  const infeasible = byId("infeasible").checked ? shown.filter(isInfeasible) : [];
  const unplaced = infeasible.length - placed(infeasible).length;
  byId("count").textContent = `${feasible.length} of ${rows.filter(isFeasible).length} feasible designs shown, ${front.length} of them on the front`
    + (infeasible.length ? `; ${infeasible.length} infeasible` : "") + (unplaced ? `, of which ${unplaced} were ruled out before these figures` : "");
  const others = [
    {
      name: "dominated", data: placed(byId("dominated").checked ? feasible.filter(row => !isFront(row)) : []),
      large: true, largeThreshold: 3000, symbolSize: 5, itemStyle: { color: "#bcc4cd" }, z: 1,
    },
    {
      name: "infeasible", data: placed(infeasible), large: true, largeThreshold: 3000, symbol: CROSS, symbolSize: 7,
      itemStyle: { color: "#d9907a" }, z: 1,
    },
    {
      name: "reference", data: placed(rows.filter(isReference)), symbol: "pin", symbolSize: 24, itemStyle: { color: "#000" }, z: 3,
      label: { show: true, position: "top", formatter: ({ value }) => data.references[value[2]], textBorderColor: "#fff", textBorderWidth: 3 },
    },
  ].filter(series => series.data.length);
  scatter.setOption({
    animation: false, grid: { left: 76, right: 24, top: 36, bottom: 46 },
    xAxis: scatterAxis("x", 28), yAxis: scatterAxis("y", 60),
    legend: { type: "scroll", data: [...groups, ...others].map(group => group.name), selectedMode: false },
    tooltip: tooltip(({ value: [, , row] }) => [
      `${data.ids[row]} (${standing(row)})`, ...varying.map(slot => `${slot.name}: ${labelOf(slot, slot.codes[row])}`),
      ...["x", "y"].map(side => metricAt(byId(side).value)).map(metric => `${metric.label}: ${metric.text(row)}`),
    ]),
    series: [
      ...others.map(series => ({ type: "scatter", progressive: 0, ...series })),
      ...groups.map(group => ({
        type: "scatter", name: group.name, data: placed(group.rows), symbol: group.shape, symbolSize: 9, progressive: 0,
        itemStyle: { color: group.colour, borderColor: "#fff", borderWidth: 0.5, opacity: 0.9 }, z: 2,
      })),
    ],
  }, { notMerge: true });
  moveRing();
}

scatter.on("click", item => item.value && select(item.value[2]));
on(["filter", "brush", "colour"], drawScatter);
on(["select"], moveRing);
scatter.on("finished", moveRing);
