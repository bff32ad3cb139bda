"use strict";
// The designs of all runs, by column, and what the reader has filtered and selected. A design is a row number.

const rows = data.ids.map((id, row) => row);
const isReference = row => row in data.references;
const isInfeasible = row => row in data.reasons;
const isFeasible = row => !isReference(row) && !isInfeasible(row);
const isFront = row => row in data.described && !isReference(row);
const standing = row => isReference(row) ? `reference ${data.references[row]}`
  : isInfeasible(row) ? "infeasible" : isFront(row) ? "front" : "dominated";
const frontRows = rows.filter(isFront);

const metrics = data.metrics.map(metric => {
  const values = Float64Array.from(data.figures[metric.column], Number);
  const known = values.filter(value => !Number.isNaN(value)).sort();
  const [min, max] = [known[0], known[known.length - 1]];
  const label = (metric.name || metric.column) + (metric.unit ? ` (${metric.unit})` : metric.name === "error" ? " (relative RMS)" : "");
  const leastPositive = known.find(value => value > 0);
  const limits = data.figures[metric.column.replace(/_[^_]*$|$/, "_is_limit")];
  const text = row => (Number(limits?.[row]) === 1 ? "<" : "") + spell(values[row]);
  return { ...metric, values, min, max, leastPositive, label, text, wide: min >= 0 && max > 30 * leastPositive };
}).filter(metric => metric.min !== undefined);

const metricAt = column => metrics.find(metric => metric.column === column);
const objectives = [...new Set(data.runs.flatMap(run => run.objectives))].map(metricAt).filter(Boolean);

const slots = Object.entries(data.choices).map(([name, { labels, codes }]) => ({
  name, labels, codes,
  order: labels.map((label, code) => code).sort((a, b) => labels[a].localeCompare(labels[b], "en", { numeric: true })),
}));
const slotNamed = name => slots.find(slot => slot.name === name);
const varying = slots.filter(slot => slot.labels.length > 1);
const labelOf = (slot, code) => slot.labels[code] || "(none)";

const state = { wanted: new Map(), ranges: new Map(), selected: -1 };
const listeners = { filter: [], brush: [], colour: [], select: [] };
const on = (events, listener) => events.forEach(event => listeners[event].push(listener));
const announce = event => listeners[event].forEach(listener => listener());

function chosen(among) {
  const wanted = [...state.wanted];
  return among.filter(row => wanted.every(([slot, code]) => slot.codes[row] === code));
}

function visible(among) {
  const ranges = [...state.ranges];
  return chosen(among).filter(row => ranges.every(([dimension, spans]) =>
    spans.some(([low, high]) => dimension.values[row] >= low && dimension.values[row] <= high)));
}

function select(row) {
  state.selected = row;
  announce("select");
}

/** Splits designs by the slot that colours them. Widths are ordered, so they get a ramp. */
function coloured(among) {
  const slot = slotNamed(byId("colour").value);
  const ramp = slot.labels.length > COLOURS.length || (slot.labels.length > 3 && slot.labels.every(label => /^\d+$/.test(label)));
  return slot.order.map((code, i) => ({
    name: labelOf(slot, code),
    colour: ramp ? echarts.color.lerp(i / (slot.order.length - 1), RAMP) : COLOURS[i],
    shape: SHAPES[i % SHAPES.length],
    rows: among.filter(row => slot.codes[row] === code),
  })).filter(group => group.rows.length);
}
