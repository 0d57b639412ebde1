"use strict";
// Names come from users' files, so all text goes into the page as text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const SHOWN_ROWS = 200;

const count = (number) => number.toLocaleString("en-US");
const share = (part, whole) => (whole ? part / whole : 0);
const percent = (fraction) => `${(100 * fraction).toFixed(2)}%`;
const highest = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);
const fill = (id, ...children) => document.getElementById(id).replaceChildren(...children);

function span(bases) {
  const [unit, name] = bases >= 1e9 ? [1e9, "Gbp"] : bases >= 1e6 ? [1e6, "Mbp"] : bases >= 1e3 ? [1e3, "kbp"] : [1, "bp"];
  return `${Number((bases / unit).toPrecision(3))} ${name}`;
}

function build(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}
const html = (tag, attributes, ...children) => build(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** A table that sorts and filters. A column has a title, a value, and a format if it is a number. */
function showTable(id, rows, columns, onPick) {
  const body = html("tbody", {});
  const status = html("span", { class: "quiet" });
  const filter = html("input", { type: "search", placeholder: "Filter", "aria-label": "Filter the rows" });
  const textOf = (row, column) => (column.format ?? String)(column.value(row));
  const styleOf = (column) => (column.format ? { class: "number" } : {});
  const render = () => {
    const wanted = filter.value.toLowerCase();
    const kept = rows.filter((row) => columns.some((column) => textOf(row, column).toLowerCase().includes(wanted)));
    status.textContent = ` ${count(Math.min(SHOWN_ROWS, kept.length))} of ${count(rows.length)} rows shown`;
    body.replaceChildren(...kept.slice(0, SHOWN_ROWS).map((row) => {
      const line = html("tr", {}, ...columns.map((column) => html("td", styleOf(column), textOf(row, column))));
      line.onclick = () => onPick?.(row);
      return line;
    }));
  };
  const byText = new Intl.Collator("en", { numeric: true }).compare;
  const heads = columns.map((column) => {
    const head = html("th", styleOf(column), html("button", {}, column.title));
    head.onclick = () => {
      const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      heads.forEach((other) => other.removeAttribute("aria-sort"));
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const compare = column.format ? (a, b) => a - b : byText;
      rows = rows.toSorted((a, b) => sign * compare(column.value(a), column.value(b)));
      render();
    };
    return head;
  });
  filter.oninput = render;
  render();
  fill(id, filter, status, html("div", { class: "scroll" }, html("table", {}, html("thead", {}, html("tr", {}, ...heads)), body)));
}

