const shown = (value) => (Number.isFinite(value) ? count(Number(value.toPrecision(value >= 1000 ? 15 : 3))) : "");
const linkTo = (sample) => html("a", { href: `./${sample.page}` }, sample.name);

function oddities(sample) {
  return data.columns.filter((column) => sample.outliers.includes(column.key))
    .map((column) => `${column.title} ${shown(sample.figures[column.key])}, where the median is ${shown(data.medians[column.key])}`).join("; ");
}

/** All samples along one axis. */
function strip(column) {
  const samples = data.samples.filter((sample) => column.key in sample.figures);
  const values = samples.map((sample) => sample.figures[column.key]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (value) => 200 + 620 * (high > low ? (value - low) / (high - low) : 0.5);
  return svg("svg", { viewBox: "0 0 900 30", role: "img", "aria-label": column.title },
    svg("text", { x: 0, y: 19 }, column.title),
    svg("text", { x: 188, y: 19, "text-anchor": "end" }, shown(low)),
    svg("text", { x: 832, y: 19 }, shown(high)),
    svg("line", { x1: 200, x2: 820, y1: 15, y2: 15 }),
    ...samples.map((sample, at) => svg("circle", { cx: x(values[at]), cy: 9 + 4 * (at % 4), r: 4, class: sample.outliers.includes(column.key) ? "outlier" : "" },
      svg("title", {}, `${sample.name}: ${shown(values[at])}`))));
}

fill("source", `Burrow ${data.burrow}`);
fill("findings",
  ...data.samples.filter((sample) => sample.failure).map((sample) => html("li", {}, `${sample.name} failed: ${sample.failure}`)),
  ...data.samples.filter((sample) => sample.outliers.length).map((sample) => html("li", {}, linkTo(sample), `: ${oddities(sample)}`)));
fill("charts", ...data.columns.map(strip));
showTable("samples", data.samples, [
  { title: "Sample", value: (sample) => sample.name },
  { title: "State", value: (sample) => (sample.failure ? "failed" : sample.outliers.length ? "stands out" : "") },
  ...data.columns.map((column) => ({ title: column.title, value: (sample) => sample.figures[column.key] ?? -Infinity, format: shown })),
  { title: "Findings", value: (sample) => sample.findings, format: count },
], (sample) => sample.page && location.assign(`./${sample.page}`));
