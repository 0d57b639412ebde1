"""Simulates reads of other assays. The rates are plausible, and not fitted to any instrument.

A name holds the truth: number|contig|start|end|strand, and the same again for a mate, 0-based and half-open.

  bisulfite  directional pairs of 100: 75% of CpG and 1% of other cytosines stay, with 0.1% variants and 0.5% errors
  damaged    single reads of 25 to 40: C to T from the 5' end and G to A from the 3' end, 30% at the last base,
             with 0.1% variants and 0.5% errors
  noisy      single reads of 8,000 with 12% errors: a third each of substitutions, insertions and deletions
"""
import argparse
import math
import random
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

COMPLEMENT = str.maketrans("ACGT", "TGCA")
Read = tuple[str, int, int, str]  # bases, start, end, strand


def other_strand(bases: str) -> str:
    return bases.translate(COMPLEMENT)[::-1]


def places(rng: random.Random, rate: float, length: int) -> Iterator[int]:
    at = -1
    while (at := at + 1 + int(math.log(1 - rng.random()) / math.log(1 - rate))) < length:
        yield at


def with_errors(rng: random.Random, bases: str, rate: float, gap_share: float) -> str:
    letters = list(bases)
    for at in places(rng, rate, len(letters)):
        if rng.random() >= gap_share:
            letters[at] = rng.choice("ACGT".replace(bases[at], ""))
        else:
            letters[at] = rng.choice(["", bases[at] + rng.choice("ACGT")])
    return "".join(letters)


def fragment(rng: random.Random, contig: str, length: int) -> Read:
    while True:
        start = rng.randrange(len(contig) - length)
        bases = contig[start:start + length]
        if not bases.strip("ACGT"):
            strand = rng.choice("+-")
            return bases if strand == "+" else other_strand(bases), start, start + length, strand


def bisulfite(rng: random.Random, contig: str) -> list[Read]:
    bases, start, end, strand = fragment(rng, contig, max(110, round(rng.gauss(280, 60))))
    bases = with_errors(rng, bases, 0.001, 0.15)
    stays = (0.75 if following == "G" else 0.01 for following in bases[1:] + "N")
    converted = "".join("T" if base == "C" and rng.random() >= share else base for base, share in zip(bases, stays))
    mates = (with_errors(rng, own[:100], 0.005, 0) for own in (converted, other_strand(converted)))
    ends = [(start, start + 100, "+"), (end - 100, end, "-")]
    return [(mate, left, right, side) for mate, (left, right, side) in zip(mates, ends if strand == "+" else ends[::-1])]


def damaged(rng: random.Random, contig: str) -> list[Read]:
    bases, start, end, strand = fragment(rng, contig, rng.randint(25, 40))
    letters = list(with_errors(rng, bases, 0.001, 0.15))
    for distance in range(12):
        for at, before, after in ((distance, "C", "T"), (-1 - distance, "G", "A")):
            if letters[at] == before and rng.random() < 0.3 * 0.6**distance:
                letters[at] = after
    return [(with_errors(rng, "".join(letters), 0.005, 0), start, end, strand)]


def noisy(rng: random.Random, contig: str) -> list[Read]:
    bases, start, end, strand = fragment(rng, contig, 8000)
    return [(with_errors(rng, bases, 0.12, 2 / 3), start, end, strand)]


ASSAYS = {"bisulfite": (bisulfite, "8"), "damaged": (damaged, "8"), "noisy": (noisy, "*")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("assay", choices=ASSAYS)
    parser.add_argument("genome", type=Path, help="reads come from its first contig")
    parser.add_argument("stem", help="writes STEM_1.fq, and STEM_2.fq for pairs")
    parser.add_argument("count", type=int)
    parser.add_argument("seed", type=int)
    options = parser.parse_args()
    header, _, lines = options.genome.read_text().split(">")[1].partition("\n")
    name, contig, rng = header.split()[0], lines.replace("\n", "").upper(), random.Random(options.seed)
    make, quality = ASSAYS[options.assay]
    with ExitStack() as stack:
        files = [stack.enter_context(open(f"{options.stem}_{mate}.fq", "w")) for mate in ((1, 2) if make is bisulfite else (1,))]
        for number in range(options.count):
            reads = make(rng, contig)
            truth = "".join(f"|{name}|{start}|{end}|{strand}" for _, start, end, strand in reads)
            for file, (bases, *_) in zip(files, reads):
                file.write(f"@{number}{truth}\n{bases}\n+\n{quality * len(bases)}\n")


if __name__ == "__main__":
    main()
