"""Sweeps structural variants over long reads, and scores the reads and the calls of Sniffles and cuteSV beside minimap2. All must be on PATH."""
import argparse
import random
import re
import tempfile
from collections import Counter
from itertools import chain
from pathlib import Path

from burrowbench.aligners import BURROW, lines_of_pipe
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.data.variant_reads import KINDS, SIZES, Variant, donor, first_contig, sample, sweep, write
from burrowbench.results import Table
from burrowbench.score.variants import rows_by_read, shows

# The preset, and its cost of a mismatch and of opening a gap.
PRESETS = {"hifi": ("map-hifi", 4, 6), "r10": ("map-ont", 2, 2), "old": ("map-ont", 2, 2)}
REGION = (1_000_000, 6_000_000)
CALLERS = {
    "Sniffles": 'sniffles -t 2 --allow-overwrite -i "$1" -v "$1.vcf"',
    "cuteSV": 'rm -rf "$1.work"; mkdir "$1.work"; cuteSV -t 2 -s 3 -l 50 "$1" "$2" "$1.vcf" "$1.work"',
}


def peer(options: str, preset: str, genome: Path, reads: Path, ending: str) -> Path:
    """The output of minimap2 is kept beside the reads."""
    output = reads.with_suffix(f".minimap2{ending}")
    if not output.exists():
        sort = '| samtools sort --write-index -o "$3##idx##$3.bai"' if ending == ".bam" else '>"$3"'
        lines_of_pipe(f'minimap2 -t2 {options} -x {preset} "$1" "$2" {sort}', genome, reads, output)
    return output


def plasmid(data: Path) -> Path:
    genome = data / "plasmid-sized.fa"
    if not genome.exists():
        genome.write_text(f">plasmid\n{first_contig(data / 'ecoli.fa')[350_000:375_000]}\n")
    return genome


def score_reads(data: Path, seed: int) -> None:
    counts: Counter[tuple[str, int, str]] = Counter()
    paths = Table("variant-paths", ["Genome", "Errors"], ["Reads", "Shown %", "minimap2", "Same records", "Better path", "Worse path"])
    for genome in (plasmid(data), data / "ecoli.fa", data / "chr20.fa"):
        for errors, (preset, *costs) in PRESETS.items():
            reads, rng = data / f"sweep-{genome.stem}-{errors}-{seed}.fa", random.Random(f"{genome.stem}{errors}{seed}")
            if not reads.exists():
                write(sweep(first_contig(genome), rng, 1), errors, rng, reads)
            own = rows_by_read(lines_of_pipe(f'"$1" align -t2 -x {preset} --format paf "$2" "$3"', Path(BURROW), genome, reads))
            other = rows_by_read(peer("-c", preset, genome, reads, ".paf").read_text().splitlines())
            names = re.findall(r">(\S+)", reads.read_text())
            shown = {side: [name for name in names if shows(name, rows.get(name, []))] for side, rows in (("own", own), ("peer", other))}
            for side, members in (*shown.items(), ("all", names)):
                counts.update((name.split("|")[1].replace("_", " "), int(name.split("|")[2]), side) for name in members)
            whole = [name for name in names if len(own.get(name, [])) == len(other.get(name, [])) == 1]
            leads = [
                one.score(*costs) - two.score(*costs)
                for one, two in ((own[name][0], other[name][0]) for name in whole)
                if (one.query_start, one.query_end) == (two.query_start, two.query_end)
            ]
            shares = (f"{100 * len(members) / len(names):.1f}" for members in shown.values())
            paths.add([genome.stem, errors, str(len(names)), *shares, *map(str, (len(leads), sum(x > 0 for x in leads), sum(x < 0 for x in leads)))])
    table = Table("variant-reads", ["Variant"], [f"{size:,}" for size in SIZES])
    for kind in KINDS:
        cells = [[counts[kind, size, side] for side in ("own", "peer", "all")] for size in SIZES]
        table.add([kind, *(f"{100 * own / total:.0f} / {100 * other / total:.0f}" if total else "" for own, other, total in cells)])


def is_call_of(variant: Variant, position: int, kind: str, length: int) -> bool:
    change = len(variant.bases) - variant.end + variant.start
    kinds, size = (("INV",), variant.end - variant.start) if change == 0 else (("DEL",) if change < 0 else ("INS", "DUP"), abs(change))
    return kind in kinds and abs(abs(length) - size) <= 0.3 * size and variant.start - 500 <= position <= variant.end + 500


def f1_by_kind(vcf: Path, variants: list[Variant]) -> dict[str, float]:
    """A false call, or a second one, counts against the kind of the nearest variant. A genotype of 0/0 is no call."""
    found: set[Variant] = set()
    false: Counter[str] = Counter()
    for fields in (line.split("\t") for line in vcf.read_text().splitlines() if line[0] != "#"):
        info = dict(pair.partition("=")[::2] for pair in fields[7].split(";"))
        if fields[6] == "PASS" and not fields[9].startswith("0/0"):
            position = int(fields[1])
            nearest = min(variants, key=lambda variant: max(variant.start - position, position - variant.end))
            if nearest not in found and is_call_of(nearest, position, info["SVTYPE"], int(info.get("SVLEN", 0))):
                found.add(nearest)
            else:
                false[nearest.kind] += 1
    right, planted = Counter(variant.kind for variant in found), Counter(variant.kind for variant in variants)
    scores = {kind: 200 * right[kind] / (right[kind] + false[kind] + count) for kind, count in planted.items()}
    return scores | {"all": 200 * len(found) / (len(found) + false.total() + len(variants))}


def score_calls(data: Path, seed: int) -> None:
    """The donor is heterozygous for every variant, at 20-fold."""
    genome = data / "chr20.fa"
    contig = first_contig(genome)
    haplotype, variants = donor(contig, random.Random(seed), *REGION)
    kinds = ["all", *(kind for kind in KINDS if kind != "translocation")]
    table = Table("variant-calls", ["Caller", "Errors"], kinds)
    with tempfile.TemporaryDirectory(dir=data) as folder:
        for errors in ("hifi", "r10"):
            reads, rng, own = data / f"donor-{errors}-{seed}.fa", random.Random(f"{errors}{seed}"), Path(folder) / "own.bam"
            if not reads.exists():
                write(chain(sample(haplotype, rng, 10), sample(contig[slice(*REGION)], rng, 10)), errors, rng, reads)
            lines_of_pipe(f'"$1" align -t2 -x {PRESETS[errors][0]} "$2" "$3" --sort -o "$4"', Path(BURROW), genome, reads, own)
            for caller, command in CALLERS.items():
                scores = []
                for bam in (own, peer("-a", PRESETS[errors][0], genome, reads, ".bam")):
                    lines_of_pipe(command, bam, genome)
                    scores.append(f1_by_kind(Path(f"{bam}.vcf"), variants))
                table.add([caller, errors, *(" / ".join(f"{score[kind]:.1f}" for score in scores) for kind in kinds)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=("reads", "calls"))
    options = parser.parse_args()
    make_standard_data(options.data)
    if options.only != "calls":
        score_reads(options.data, options.seed)
    if options.only != "reads":
        score_calls(options.data, options.seed)


if __name__ == "__main__":
    main()
