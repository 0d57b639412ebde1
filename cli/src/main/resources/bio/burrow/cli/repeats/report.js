const CLASSES = [
  { key: "tenOrMoreCopies", label: "10 or more copies", colour: "var(--many)" },
  { key: "threeToNineCopies", label: "3 to 9 copies", colour: "var(--several)" },
  { key: "twoCopies", label: "2 copies", colour: "var(--two)" },
];
const TANDEM = { key: "tandemBases", label: "Tandem arrays", colour: "var(--tandem)" };
const TRACK = { width: 1000, repeats: data.density.length > 3 ? 30 : 80, tandem: data.density.length > 3 ? 10 : 24 };

function bars(rows) {
  const most = highest(rows.map((row) => row.share));
  return rows.map((row) =>
    html("div", { class: "bar" },
      html("span", {}, row.label),
      html("span", {}, html("i", { style: `width:${100 * share(row.share, most)}%;background:${row.colour}` })),
      html("span", {}, percent(row.share))));
}

function binPlace(contig, index) {
  const start = index * contig.binLength;
  return `${contig.name}:${count(start + 1)}-${count(start + contig.bins[index].length)}`;
}

function showAnswer() {
  const genome = data.genome;
  const copies = data.maxCopies ? `${data.minCopies} to ${data.maxCopies}` : `${data.minCopies} or more`;
  document.title = `Repeats of ${data.reference}`;
  fill("source", `${data.reference}: ${span(genome.length)} in ${count(data.contigCount)} ` +
    `${data.contigCount === 1 ? "contig" : "contigs"}. Exact repeats of ${copies} copies, on ` +
    `${data.strand === "both" ? "both strands" : "the forward strand"}. Burrow ${data.burrow}.`);
  const densest = data.density
    .flatMap((contig) => contig.bins.map((bin, index) => ({ bin, place: binPlace(contig, index) })))
    .reduce((best, next) => (next.bin.repeatBases > best.bin.repeatBases ? next : best));
  const sentences = [`${percent(share(genome.repeatBases, genome.bases))} of this genome lies in exact repeats of ${data.minLength} bases ` +
    `or more: ${count(genome.repeatBases)} of its ${count(genome.bases)} bases.`];
  if (densest.bin.repeatBases > 0) {
    sentences.push(`${data.contigCount > data.density.length ? "On the longest contigs they" : "They"} are densest at ` +
      `${densest.place}, which is ${Math.round(100 * share(densest.bin.repeatBases, densest.bin.length))}% repeats.`);
  }
  if (data.longest.length > 0) {
    sentences.push(`The longest repeat has ${count(data.longest[0].length)} bases and ${count(data.longest[0].copies)} copies.`);
  }
  fill("where", sentences.join(" "));
  fill("classes", ...bars(CLASSES.toReversed().map((each) => ({ ...each, share: share(genome[each.key], genome.bases) }))));
  fill("reads", ...bars(data.reads.map((reads) =>
    ({ label: `${reads.length} bases`, colour: "#66727d", share: share(reads.repeatedStarts, reads.starts) }))));
}

function drawBin(contig, index, scale, top) {
  const bin = contig.bins[index];
  const box = (y, height, colour) =>
    svg("rect", { x: index * contig.binLength * scale, width: bin.length * scale, y, height, fill: colour });
  const group = svg("g", { "shape-rendering": "crispEdges" }, svg("title", {}, `${binPlace(contig, index)}\n` +
    `${percent(share(bin.repeatBases, bin.bases))} exact repeats, ${percent(share(bin.tandemBases, bin.bases))} tandem arrays`));
  group.append(box(0, TRACK.repeats + TRACK.tandem, 2 * bin.bases < bin.length ? "#cfd4d9" : "#f4f6f8"));
  let y = TRACK.repeats;
  for (const each of CLASSES.filter(({ key }) => bin[key] > 0)) {
    const height = (TRACK.repeats * bin[each.key]) / bin.length / top.repeats;
    y -= height;
    group.append(box(y, height, each.colour));
  }
  group.append(box(TRACK.repeats, TRACK.tandem * share(bin.tandemBases / bin.length, top.tandem), TANDEM.colour));
  return group;
}

function drawAxis(length, scale) {
  const power = 10 ** Math.floor(Math.log10(length));
  const step = Math.max(1, length / power < 2 ? power / 5 : length / power < 5 ? power / 2 : power);
  const axis = svg("svg", { viewBox: `0 0 ${TRACK.width} 18` });
  for (let at = 0; at * scale < TRACK.width - 45; at += step) {
    axis.append(svg("rect", { x: at * scale, width: 1, height: 14, fill: "#9aa4ad" }), svg("text", { x: at * scale + 3, y: 14 }, span(at)));
  }
  return axis;
}

/** Draws the tracks, and returns what marks a repeat's copies on them. */
function showDensity() {
  const longest = highest(data.density.map((contig) => contig.length));
  const scale = TRACK.width / longest;
  const bins = data.density.flatMap((contig) => contig.bins);
  const [repeats, tandem] = ["repeatBases", "tandemBases"].map((key) => highest(bins.map((bin) => bin[key] / bin.length)));
  const height = TRACK.repeats + TRACK.tandem;
  const marks = new Map(data.density.map((contig) => [contig.name, svg("g", {})]));
  fill("density-note", `Each bar is ${span(data.density[0].binLength)}. A full bar upwards is ${Math.round(100 * repeats)}% ` +
    `exact repeats, and downwards ${Math.round(100 * tandem)}% tandem arrays. Grey is mostly N.` +
    (data.contigCount > data.density.length ? ` These are the ${data.density.length} longest contigs.` : ""));
  fill("legend", ...[...CLASSES.toReversed(), TANDEM].map((each) =>
    html("span", {}, html("i", { style: `background:${each.colour}` }), each.label)));
  fill("density", ...data.density.map((contig) =>
    html("div", { class: "track" }, `${contig.name} (${span(contig.length)})`,
      svg("svg", { viewBox: `0 0 ${TRACK.width} ${height}`, role: "img", "aria-label": `Repeat density along ${contig.name}` },
        ...contig.bins.map((bin, index) => drawBin(contig, index, scale, { repeats, tandem })), marks.get(contig.name)))),
    drawAxis(longest, scale));
  return (repeat) => {
    marks.forEach((group, name) => group.replaceChildren(...repeat.loci.filter((locus) => locus.contig === name).map((locus) =>
      svg("rect", { x: locus.start * scale - 1, width: Math.max(2, repeat.length * scale), height, fill: "#d6204b", opacity: 0.8 }))));
    marks.get(repeat.loci[0].contig)?.scrollIntoView({ block: "center" });
  };
}

function showLengthByCopies() {
  const cells = data.lengthByCopies;
  fill("heat-note", `${count(data.maximalRepeats)} maximal repeats, which cannot be made longer without losing a copy. ` +
    `${count(data.supermaximalRepeats)} of them are supermaximal. Each cell counts repeats.`);
  if (cells.length === 0) return;
  const steps = (key) => [...new Set(cells.map((cell) => cell[key]))].sort((a, b) => a - b);
  const range = (least, floor) => `${count(Math.max(least, floor))}\u2013${count(2 * least - 1)}`;
  const most = highest(cells.map((cell) => cell.repeats));
  const cellAt = (length, copies) => {
    const repeats = cells.find((cell) => cell.length === length && cell.copies === copies)?.repeats ?? 0;
    const depth = Math.log1p(repeats) / Math.log1p(most);
    return html("td", { class: "number", style: `background:hsl(207 65% ${98 - 66 * depth}%);color:${depth > 0.7 ? "#fff" : "inherit"}` },
      repeats ? count(repeats) : "");
  };
  fill("heat", html("table", {},
    html("tr", {}, html("th", {}, "Length \u2193  Copies \u2192"),
      ...steps("copies").map((copies) => html("th", { class: "number" }, range(copies, data.minCopies)))),
    ...steps("length").toReversed().map((length) =>
      html("tr", {}, html("th", { class: "number" }, range(length, data.minLength)), ...steps("copies").map((copies) => cellAt(length, copies))))));
}

function showTables(markCopies) {
  const text = (title, value) => ({ title, value });
  const number = (title, key) => ({ title, value: (row) => row[key], format: count });
  const part = (title, key) => ({ title, value: (row) => share(row[key], row.bases), format: percent });
  const places = (repeat) => repeat.loci.map((locus) => `${locus.contig}:${locus.start}-${locus.end}(${locus.strand})`).join(", ") +
    (repeat.copies > repeat.loci.length ? ` and ${count(repeat.copies - repeat.loci.length)} more` : "");
  showTable("longest", data.longest, [text("Id", (row) => row.id), number("Length", "length"), number("Copies", "copies"),
    text("Supermaximal", (row) => (row.supermaximal ? "yes" : "no")), text("Where", places)], markCopies);
  fill("tandem-note", `${count(data.tandemArrays)} tandem arrays, imperfect ones too, cover ` +
    `${percent(share(data.genome.tandemBases, data.genome.bases))} of the genome. A motif stands for its rotations on both strands.`);
  showTable("motifs", data.motifs, [number("Period", "period"), number("Arrays", "arrays"), number("Bases", "bases"), text("Motif", (row) => row.motif)]);
  fill("contig-note", "These are the bases of masked.fa, which lie in an exact repeat or a tandem array." + (data.contigCount > data.contigs.length
    ? ` These are the ${count(data.contigs.length)} longest contigs; summary.json has all ${count(data.contigCount)}.` : ""));
  showTable("contigs", data.contigs, [text("Contig", (row) => row.name), number("Length", "length"), part("Repeats", "repeatBases"),
    ...CLASSES.toReversed().map((each) => part(each.label, each.key)), part("Tandem", "tandemBases"), part("Masked", "maskedBases")]);
}

showAnswer();
showClasses();
showFamilies();
showLengthByCopies();
showTables(showDensity());
