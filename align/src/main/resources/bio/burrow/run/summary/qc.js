const { findings, sample, lanes } = data.qc;
const fixed = (digits, unit = "") => (value) => `${value.toFixed(digits)}${unit}`;
const TOTALS = [
  ["reads", "Reads", count],
  ["bases", "Yield", span],
  ["median_read_length", "Median read length", count],
  ["read_n50", "Read N50", count],
  ["longest_read", "Longest read", count],
  ["identity_percent", "Identity", fixed(2, "%")],
  ["q30_percent", "Bases of Q30 or more", fixed(1, "%")],
  ["gc_percent", "GC", fixed(1, "%")],
  ["adapter_percent", "Reads with adapter", fixed(1, "%")],
  ["mapped_percent", "Mapped", fixed(2, "%")],
  ["properly_paired_percent", "In proper pairs", fixed(2, "%"), "paired"],
  ["median_insert_size", "Median insert", count, "properly_paired"],
  ["error_rate_percent", "Edits in aligned bases", fixed(2, "%")],
  ["duplicate_percent", "Duplicates", fixed(2, "%")],
  ["optical_duplicate_pairs", "Optical duplicates, pairs", count],
  ["library_size", "Fragments in the library", count],
  ["molecules", "Molecules", count],
  ["median_family_size", "Median family size", count],
  ["conversion_rate_percent", "Conversion outside CpG", fixed(2, "%")],
  ...["CpG", "CHG", "CHH"].map((context) => [`methylated_${context.toLowerCase()}_percent`, `Methylated in ${context}`, fixed(2, "%")]),
  ["damage_percent", "C to T at the first base", fixed(2, "%")],
  ["median_amplicon_depth", "Median amplicon depth", count],
  ["amplicon_dropouts", "Amplicons that dropped out", count],
  ["of_two_amplicons", "Templates of two amplicons", count],
  ["outside_amplicons", "Templates in no amplicon", count],
  ["target_bases", "Target", span],
  ["on_target_percent", "Reads on target", fixed(2, "%")],
  ["on_target_bases_percent", "Bases on target", fixed(2, "%")],
  ["target_mean_depth", "Mean depth on target", fixed(2)],
  ...[10, 20, 30, 100].map((fold) => [`target_${fold}x_percent`, `Target at ${fold}-fold`, fixed(1, "%")]),
  ["fold_80", "Fold-80", fixed(2)],
  ["spliced_percent", "Spliced reads", fixed(1, "%")],
  ["junctions", "Junctions", count],
  ["known_junctions", "Known junctions", count],
  ["new_junctions", "New junctions", count],
  ["strandedness", "Strandedness", String],
  ["sense_percent", "First read on the gene's strand", fixed(1, "%")],
  ["exonic_percent", "Exonic", fixed(1, "%")],
  ["intronic_percent", "Intronic", fixed(1, "%")],
  ["intergenic_percent", "Intergenic", fixed(1, "%")],
  ["rrna_percent", "rRNA", fixed(1, "%")],
  ["genes_detected", "Genes with a read", count],
  ["mean_depth", "Mean depth", fixed(2)],
  ["covered_percent", "Covered", fixed(1, "%")],
  ["even_percent", "Even", fixed(1, "%")],
];
const LONG_READ_CHARTS = [
  { key: "read_lengths", title: "Read lengths", note: "Reads by their length", bars: true, trimmed: true },
  { key: "identity_by_length", title: "Identity by length", note: "%, with each gap as one difference", least: 100, zoomed: true },
  { key: "identity_by_quality", title: "Identity by quality", note: "%, by the mean Phred quality of a read", least: 100, zoomed: true },
];
const MATES = { _1: "read 1", _2: "read 2" };
const CHANGES = { _c_to_t: "C to T", _g_to_a: "G to A" };
/** These are of the whole sample, and only some runs have them. */
const SAMPLE_CHARTS = [
  { key: "target_depths", title: "Depth on target", note: "Positions by their depth", bars: true, trimmed: true },
  { key: "gene_coverage", title: "Coverage along genes", note: "As a multiple of the mean, by % of the way from the 5' end", least: 1.5, end: 100 },
  { key: "family_sizes", title: "Family sizes", note: "Molecules by their number of templates", bars: true, trimmed: true },
  { key: "m_bias", title: "M-bias", note: "% of CpG that is methylated, by cycle", least: 100 },
  { key: "damage_5", title: "Damage at the 5' end", note: "% by distance from the end", least: 5, lines: CHANGES },
  { key: "damage_3", title: "Damage at the 3' end", note: "% by distance from the end", least: 5, lines: CHANGES },
  { key: "fragment_lengths", title: "Fragment lengths", note: "Mapped single reads by their length", bars: true, trimmed: true },
].map((chart) => ({ ...chart, ofSample: true })).filter((chart) => linesOf(chart, sample).length > 0);
const CHARTS = [
  ...SAMPLE_CHARTS,
  ...("read_lengths" in sample ? LONG_READ_CHARTS : []),
  { key: "quality_by_cycle", title: "Quality by cycle", note: "Mean Phred quality", least: 40 },
  { key: "mismatch_percent_by_cycle", title: "Mismatches by cycle", note: "% of the aligned bases", least: 1 },
  { key: "adapter_percent_by_cycle", title: "Adapter content", note: "% of reads that have reached an adapter, by cycle", least: 1 },
  { key: "insert_sizes", title: "Insert sizes", note: "Proper pairs by their length", bars: true, trimmed: true },
  { key: "mapq", title: "Mapping quality", note: "Mapped reads by MAPQ", bars: true },
  { key: "depths", title: "Depth", note: "Positions by their depth", bars: true, trimmed: true },
  { key: "gc_bias", title: "GC bias", note: "Reads as a multiple of the mean, by % GC in 100 bases", least: 2, end: 100 },
];
const PLOT = { left: 44, right: 468, top: 8, bottom: 160 };
const COLOURS = ["var(--several)", "var(--tandem)"];
const short = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 }).format;
const commonDivisor = (one, other) => (other === 0 ? one : commonDivisor(other, one % other));

function linesOf(chart, figures) {
  return ["", ...Object.keys(chart.lines ?? MATES)]
    .map((ending) => Object.entries(figures[chart.key + ending] ?? {}).map(([x, y]) => [Number(x), y]))
    .filter((points) => points.length > 0);
}

function ticks(most, whole) {
  const power = 10 ** Math.floor(Math.log10(most / 4));
  const step = Math.max(whole ? 1 : 0, [1, 2, 5, 10].map((times) => times * power).find((each) => most / each <= 6));
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, index) => index * step);
}

/** Leaves out the last thousandth, which would squeeze the rest against the axis. */
function withoutTail(points) {
  let left = 0.999 * points.reduce((sum, [, y]) => sum + y, 0);
  return points.filter(([, y]) => (left -= y) + y > 0);
}

function draw(chart, lines) {
  const all = lines.flat();
  const bin = chart.key === "read_lengths" ? all.reduce((divisor, [x]) => commonDivisor(divisor, x), 0) || 1 : 1;
  const low = chart.zoomed ? Math.min(99, Math.floor(100 - highest(all.map(([, y]) => 100 - y)))) : 0;
  const across = chart.end ?? Math.max(5, highest(all.map(([x]) => x)) + (chart.bars ? bin : 0));
  const up = Math.max(chart.least ?? 1, highest(all.map(([, y]) => y)));
  const x = (value) => PLOT.left + ((PLOT.right - PLOT.left) * value) / across;
  const y = (value) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - low)) / (up - low);
  const width = x(bin) - x(0);
  const path = (points) => (chart.bars
    ? points.map(([at, value]) => `M${x(at)} ${y(0)}V${y(value)}h${width}V${y(0)}`).join("")
    : `M${points.map(([at, value]) => `${x(at)} ${y(value)}`).join("L")}`);
  return svg("svg", { viewBox: "0 0 480 180", role: "img", "aria-label": chart.title },
    ...ticks(up - low, chart.bars).map((at) => at + low).flatMap((at) => [
      svg("path", { d: `M${PLOT.left} ${y(at)}H${PLOT.right}`, stroke: "var(--rule)" }),
      svg("text", { x: PLOT.left - 5, y: y(at) + 4, "text-anchor": "end" }, short(at))]),
    ...ticks(across, true).map((at) => svg("text", { x: x(at) + (chart.bars ? x(0.5) - x(0) : 0), y: 175, "text-anchor": "middle" }, short(at))),
    ...lines.map((points, line) =>
      svg("path", { d: path(points), fill: chart.bars ? COLOURS[line] : "none", stroke: COLOURS[line], "stroke-width": chart.bars ? 0.3 : 1.5 })));
}

function show(figures) {
  fill("charts", ...CHARTS.map((chart) => {
    const lines = linesOf(chart, chart.ofSample ? sample : figures);
    const names = Object.values(chart.lines ?? MATES);
    const legend = lines.length < 2 ? [] : names.map((name, line) => html("span", { style: `color:${COLOURS[line]}` }, ` \u25A0 ${name}`));
    return html("section", {}, html("h2", {}, chart.title), html("p", { class: "quiet" }, chart.note, ...legend),
      lines.length === 0 ? html("p", {}, "None.") : draw(chart, chart.trimmed ? lines.map(withoutTail) : lines));
  }));
  showTable("contigs", [...figures.contigs], [
    { title: "Contig", value: (row) => row.name },
    { title: "Length", value: (row) => row.length, format: count },
    { title: "Mean depth", value: (row) => row.mean_depth, format: fixed(2) },
    { title: "Median", value: (row) => row.median_depth, format: count },
    { title: "Covered", value: (row) => row.covered_percent, format: fixed(1, "%") },
    { title: "Even", value: (row) => row.even_percent, format: fixed(1, "%") },
  ]);
}

function showRegions(key, columns) {
  document.getElementById(`with-${key}`).hidden = !(key in sample);
  showTable(key, sample[key] ?? [], [
    { title: "Name", value: (row) => row.name },
    { title: "Where", value: (row) => `${row.contig}:${row.start + 1}-${row.end}` },
    ...columns,
  ]);
}

showRegions("regions", [
  { title: "Mean depth", value: (row) => row.mean, format: fixed(2) },
  { title: "At 20-fold", value: (row) => row.callable, format: fixed(1, "%") },
]);
showRegions("amplicons", [{ title: "Pool", value: (row) => row.pool }, { title: "Depth", value: (row) => row.depth, format: count }]);
const shown = lanes.length > 1 ? [sample, ...lanes] : [sample];
const titleOf = (figures) => (figures === sample ? sample.name : `Lane ${figures.name}`);
document.title = `Quality of ${sample.name}`;
fill("source", `Sample ${sample.name}${lanes.length === 1 ? `, lane ${lanes[0].name}` : ""}. Burrow ${data.burrow}.`);
fill("findings", ...findings.map((text) => html("li", {}, text)));
fill("totals", html("table", {},
  html("tr", {}, html("th", {}), ...shown.map((figures) => html("th", { class: "number" }, titleOf(figures)))),
  ...TOTALS.filter(([key, , , needs]) => key in sample && sample[needs] !== 0).map(([key, title, format]) =>
    html("tr", {}, html("td", {}, title),
      ...shown.map((figures) => html("td", { class: "number" }, key in figures ? format(figures[key]) : ""))))));
fill("choice", ...shown.map((figures) => html("option", {}, titleOf(figures))));
const choice = document.getElementById("choice");
choice.closest("p").hidden = shown.length === 1;
choice.onchange = () => show(shown[choice.selectedIndex]);
show(sample);
