const FAMILY_COLOURS = ["#2b7bba", "#d9730d", "#3a9a5b", "#c8403f", "#8462b5", "#8c6547",
  "#d46fb3", "#1fa6b5", "#a9a42b", "#0b2f5b", "#f0b04f", "#8fc1e3"];
const OTHER_FAMILIES = "#c3c9cf";

function drawLandscape(drawn) {
  const all = data.families.landscape;
  const most = highest(all);
  const [left, bottom, width] = [44, 190, 430 / all.length];
  const box = (at, below, bases, colour) =>
    svg("rect", { x: left + at * width, width: width - 1, y: bottom - (180 * (below + bases)) / most, height: (180 * bases) / most, fill: colour });
  const columns = all.flatMap((bases, at) => {
    let below = 0;
    return [box(at, 0, bases, OTHER_FAMILIES), ...drawn.map((family, number) => {
      const own = family.picture.landscape[at];
      below += own;
      return box(at, below - own, own, FAMILY_COLOURS[number]);
    })];
  });
  return svg("svg", { viewBox: "0 0 480 208", role: "img", "aria-label": "Divergence landscape" }, ...columns,
    svg("text", { x: left - 4, y: 16, "text-anchor": "end" }, percent(share(most, data.genome.bases))),
    svg("text", { x: left - 4, y: bottom, "text-anchor": "end" }, "0"),
    ...[0, 10, 20, 30, 40, 50].map((at) => svg("text", { x: left + at * width, y: 204 }, `${at}%`)));
}

/** Rows of values side by side, each row on a ground of its own. */
function drawProfile(rows, colour, label) {
  const most = highest(rows.flat());
  let x = 0;
  const shapes = rows.flatMap((values, row) => {
    const start = x;
    const steps = values.map((value) => `V${30 - 30 * share(value, most)}H${++x}`).join("");
    return [svg("rect", { x: start, width: values.length, height: 30, fill: row % 2 ? "#e6eaee" : "#f4f6f8" }),
      svg("path", { d: `M${start} 30${steps}V30`, fill: colour })];
  });
  return svg("svg", { viewBox: `0 0 ${x} 30`, preserveAspectRatio: "none", height: 34, role: "img", "aria-label": label }, ...shapes);
}

const ofGenome = (bases) => share(bases, data.genome.bases);

function showClasses() {
  const { classes, looksDoubled, twicePercent } = data.families;
  document.getElementById("with-classes").hidden = classes.length === 0;
  document.getElementById("doubled").hidden = !looksDoubled;
  fill("doubled", `The assembly looks doubled, as if it held both haplotypes: ${twicePercent}% of its single-copy sequence is there twice. ` +
    "Being present twice masks nothing.");
  const orders = [...Map.groupBy(classes, (each) => each.kind.split("/")[0])]
    .map(([label, members]) => ({ label, bases: members.reduce((sum, each) => sum + each.bases, 0), masked: members.reduce((sum, each) => sum + each.maskedBases, 0) }))
    .sort((one, other) => other.bases - one.bases);
  const width = (bases) => `width:${100 * share(bases, orders[0].bases)}%`;
  fill("class-shares", ...orders.map((order) => html("div", { class: "bar" },
    html("span", {}, order.label),
    html("span", { class: "stack" }, html("i", { style: `${width(order.masked)};background:${FAMILY_COLOURS[0]}` }),
      html("i", { style: `${width(order.bases - order.masked)};background:${OTHER_FAMILIES}` })),
    html("span", {}, percent(ofGenome(order.bases))))));
  showTable("class-table", classes, [
    { title: "Class", value: (row) => row.kind },
    { title: "Families", value: (row) => row.families, format: count },
    { title: "Copies", value: (row) => row.copies, format: count },
    { title: "Of the genome", value: (row) => ofGenome(row.bases), format: percent },
    { title: "Masked", value: (row) => ofGenome(row.maskedBases), format: percent },
  ]);
}

function showFamilies() {
  const { largest, threshold, falsePercent, intactLtrElements, duplicatedBases } = data.families;
  document.getElementById("with-families").hidden = largest.length === 0;
  fill("families-note", largest.length === 0
    ? `No sequence has three dispersed copies that align.`
    : "The mask for a gene finder holds transposons, satellites and simple repeats, and leaves out gene families and duplications. " +
      `Intact LTR elements: ${count(intactLtrElements)}. Segmental duplications cover ${percent(ofGenome(duplicatedBases))}. ` +
      `A copy scores ${threshold} or more, at which a reversed decoy gets ${falsePercent}% as many bases. The oldest copies are missed.`);
  if (largest.length === 0) return;
  const drawn = largest.filter((family) => family.picture);
  const rest = data.families.bases - drawn.reduce((sum, family) => sum + family.bases, 0);
  fill("shares", ...bars([...drawn.map((family, number) => ({ label: `${family.name} ${family.kind}`, colour: FAMILY_COLOURS[number], share: ofGenome(family.bases) })),
    ...(rest > 0 ? [{ label: `${count(data.families.count - drawn.length)} others`, colour: OTHER_FAMILIES, share: ofGenome(rest) }] : [])]));
  fill("landscape", drawLandscape(drawn));
  fill("pictures", ...drawn.map((family, number) => html("div", { class: "picture" },
    html("span", {}, `${family.name}, ${span(family.length)}, up to ${count(highest(family.picture.coverage))} deep`),
    drawProfile([family.picture.coverage], FAMILY_COLOURS[number], `Coverage of ${family.name}`),
    drawProfile(family.picture.places, FAMILY_COLOURS[number], `Copies of ${family.name}`))));
  showTable("families", largest, [
    { title: "Family", value: (row) => row.name },
    { title: "Class", value: (row) => row.kind },
    { title: "Evidence", value: (row) => row.evidence },
    { title: "Masked", value: (row) => (row.masked ? "yes" : "no") },
    { title: "Structure", value: (row) => row.structure },
    { title: "Length", value: (row) => row.length, format: count },
    { title: "Copies", value: (row) => row.copies, format: count },
    { title: "Whole", value: (row) => row.wholeCopies, format: count },
    { title: "Of the genome", value: (row) => ofGenome(row.bases), format: percent },
    { title: "Kimura", value: (row) => row.kimuraPercent, format: (value) => `${value.toFixed(1)}%` },
  ]);
}

