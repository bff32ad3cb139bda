"use strict";
// Any two metrics against each other: the front in colour, over the dominated designs in grey.

const scatter = chartIn(byId("scatter"));

function scatterAxis(side, gap) {
  const metric = metricAt(byId(side).value);
  const box = byId("log-" + side);
  box.disabled = !(metric.min > 0);
  const log = box.checked && !box.disabled;
  const edges = { formatter: spell, hideOverlap: true, showMinLabel: !log, showMaxLabel: !log };
  return axis(metric.label, gap, log
    ? { type: "log", logBase: metric.wide ? 10 : 2, min: metric.min / 1.15, max: metric.max * 1.15, axisLabel: edges } : {});
}

function placed(among) {
  const [x, y] = ["x", "y"].map(side => metricAt(byId(side).value).values);
  return among.filter(row => !Number.isNaN(x[row] + y[row])).map(row => [x[row], y[row], row]);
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
  const shown = visible(rows);
  const front = shown.filter(isFront);
  const groups = coloured(front);
  byId("count").textContent = `${shown.length} of ${rows.length} feasible designs shown, ${front.length} of them on the front`;
  scatter.setOption({
    animation: false, grid: { left: 76, right: 24, top: 36, bottom: 46 },
    xAxis: scatterAxis("x", 28), yAxis: scatterAxis("y", 60),
    legend: { type: "scroll", data: [...groups.map(group => group.name), "dominated"], selectedMode: false },
    tooltip: tooltip(({ value: [x, y, row] }) => [
      data.ids[row], ...varying.map(slot => `${slot.name}: ${labelOf(slot, slot.codes[row])}`),
      `${metricAt(byId("x").value).label}: ${spell(x)}`, `${metricAt(byId("y").value).label}: ${spell(y)}`,
    ]),
    series: [
      {
        type: "scatter", name: "dominated", data: placed(byId("dominated").checked ? shown.filter(row => !isFront(row)) : []),
        large: true, largeThreshold: 3000, progressive: 0, symbolSize: 4, itemStyle: { color: "#bcc4cd" }, silent: true, z: 1,
      },
      ...groups.map(group => ({
        type: "scatter", name: group.name, data: placed(group.rows), symbol: group.shape, symbolSize: 9, progressive: 0,
        itemStyle: { color: group.colour, borderColor: "#fff", borderWidth: 0.5, opacity: 0.9 }, z: 2,
      })),
    ],
  }, { notMerge: true });
  moveRing();
}

scatter.on("click", item => select(item.value[2]));
on(["filter", "brush", "colour"], drawScatter);
on(["select"], moveRing);
scatter.on("finished", moveRing);
