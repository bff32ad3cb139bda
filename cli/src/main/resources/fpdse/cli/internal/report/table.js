"use strict";
// The sortable table, a page at a time.

const PAGE_ROWS = 50;
const tableColumns = [
  { label: "id", key: row => data.ids[row], text: row => data.ids[row] },
  { label: "standing", key: standing, text: standing },
  ...varying.map(slot => {
    const ranks = slot.labels.map((label, code) => slot.order.indexOf(code));
    return { label: slot.name, key: row => ranks[slot.codes[row]], text: row => slot.labels[slot.codes[row]] };
  }),
  ...metrics.filter(metric => metric.name).map(metric => ({
    label: metric.label, className: "number", text: metric.text,
    key: row => Number.isNaN(metric.values[row]) ? Infinity : metric.values[row],
  })),
];
const listing = { column: tableColumns.find(column => column.className) ?? tableColumns[0], direction: 1, page: 0, rows: [] };

function listDesigns() {
  const { key } = listing.column;
  listing.rows = visible(byId("front-only").checked ? frontRows : rows)
    .sort((a, b) => listing.direction * ((key(a) > key(b)) - (key(a) < key(b))));
  turnTo(0);
}

function heading(column) {
  const cell = element("th", { className: column.className ?? "" }, element("button", {
    onclick() {
      listing.direction = listing.column === column ? -listing.direction : 1;
      listing.column = column;
      listDesigns();
    },
  }, column.label));
  cell.ariaSort = listing.column !== column ? "none" : listing.direction > 0 ? "ascending" : "descending";
  return cell;
}

function turnTo(page) {
  listing.page = page;
  const first = page * PAGE_ROWS;
  const shown = listing.rows.slice(first, first + PAGE_ROWS);
  byId("page").textContent = shown.length ? `${first + 1} to ${first + shown.length} of ${listing.rows.length}` : "No design matches";
  byId("previous").disabled = page === 0;
  byId("next").disabled = first + PAGE_ROWS >= listing.rows.length;
  byId("designs").replaceChildren(
    element("thead", {}, element("tr", {}, ...tableColumns.map(heading))),
    element("tbody", {}, ...shown.map(row => element("tr", {
      className: row === state.selected ? "selected" : "", tabIndex: 0,
      onclick: () => select(row), onkeydown: event => { if (event.key === "Enter") select(row); },
    }, ...tableColumns.map(column => element("td", { className: column.className ?? "" }, column.text(row)))))));
}

/** Every design that the table lists, on all its pages, with all its choices and figures. */
function selectionAsCsv() {
  const quoted = text => /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const cells = row => [
    data.ids[row], standing(row), ...slots.map(slot => slot.labels[slot.codes[row]]),
    ...metrics.map(metric => Number.isNaN(metric.values[row]) ? "" : String(metric.values[row])),
  ];
  return [["id", "standing", ...slots.map(slot => slot.name), ...metrics.map(metric => metric.column)], ...listing.rows.map(cells)]
    .map(line => line.map(quoted).join(",") + "\n").join("");
}

byId("download").onclick = () => {
  const href = URL.createObjectURL(new Blob([selectionAsCsv()], { type: "text/csv" }));
  element("a", { href, download: "selection.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
};
byId("previous").onclick = () => turnTo(listing.page - 1);
byId("next").onclick = () => turnTo(listing.page + 1);
byId("front-only").onchange = listDesigns;
on(["filter", "brush"], listDesigns);
on(["select"], () => turnTo(listing.page));
