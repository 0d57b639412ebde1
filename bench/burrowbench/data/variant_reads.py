"""Plants structural variants in real sequence, and simulates long reads over them. The errors are even, and fitted to no instrument.

A read's name holds the truth: number|kind|size|start|end|change|source. The variant lies in [start, end) of the first contig,
and makes the sequence longer by the change. A translocation joins that place to the one at the source.
"""
import argparse
import random
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from pathlib import Path

from burrowbench.data.assay_reads import other_strand, with_errors

ERRORS = {"hifi": 0.003, "r10": 0.02, "old": 0.1}
SIZES = (50, 120, 300, 1000, 3000, 10_000, 50_000)
KINDS = {
    "deletion": SIZES, "insertion": SIZES, "inversion": SIZES, "duplication": SIZES, "translocation": SIZES,
    "mobile element": SIZES[2:5], "VNTR": SIZES[:5], "expansion": SIZES[:6],
}
NEAR_FLANKS = (150, 400, 1200, 4000)
FAR_FLANK = 4000
SEARCHED = 6_000_000


@dataclass(frozen=True)
class Variant:
    """The bases stand in place of [start, end)."""

    kind: str
    size: int
    start: int
    end: int
    bases: str
    source: int = 0

    def name(self) -> str:
        return "|".join(map(str, (self.kind.replace(" ", "_"), self.size, self.start, self.end, len(self.bases) - self.end + self.start, self.source)))


def first_contig(genome: Path) -> str:
    return genome.read_text().split(">")[1].partition("\n")[2].replace("\n", "").upper()


class Planter:
    def __init__(self, contig: str, rng: random.Random) -> None:
        self.contig, self.rng = contig, rng

    @cached_property
    def arrays(self) -> list[tuple[int, int, int]]:
        """The start, the end and the period of each tandem array with four or more units of 10 to 100 bases."""
        last: dict[str, int] = {}
        runs: list[list[int]] = []
        for at in range(min(len(self.contig), SEARCHED) - 12):
            kmer = self.contig[at:at + 12]
            period = at - last.get(kmer, -1000)
            last[kmer] = at
            if 10 <= period <= 100 and runs and runs[-1][2] == period and at - runs[-1][1] < 50:
                runs[-1][1] = at + 12
            elif 10 <= period <= 100 and (not runs or at > runs[-1][1]):
                runs.append([at - period, at + 12, period])
        return [(start, end, period) for start, end, period in runs if end - start >= 4 * period]

    @cached_property
    def microsatellites(self) -> list[tuple[int, int, int]]:
        found = re.finditer(r"([ACGT]{2,6}?)\1{3,}", self.contig[:SEARCHED])
        return [(*match.span(), len(match[1])) for match in found if len(set(match[1])) > 1 and len(match[0]) >= 12]

    @cached_property
    def element_starts(self) -> list[int]:
        """Where the commonest complex 24-mer lies, which in a human genome is in an Alu."""
        counts = Counter(self.contig[at:at + 24] for at in range(0, min(len(self.contig), SEARCHED) - 24, 3))
        kmer = next(kmer for kmer, _ in counts.most_common() if len({kmer[at:at + 3] for at in range(22)}) > 17)
        return [match.start() for match in re.finditer(kmer, self.contig)]

    def plant(self, kind: str, size: int, low: int, high: int) -> Variant | None:
        """One that starts in a range, if there is a place for it."""
        rng, contig = self.rng, self.contig
        if kind in ("VNTR", "expansion"):
            return self.change_array(kind, size, [array for array in (self.arrays if kind == "VNTR" else self.microsatellites) if low <= array[0] < high])
        at = rng.randrange(low, high)
        old = contig[at:at + size]
        source = rng.randrange(len(contig) - size)
        if kind == "insertion":
            return Variant(kind, size, at, at, "".join(rng.choices("ACGT", k=size)))
        if kind == "mobile element":
            source = max(0, rng.choice(self.element_starts) - 100)
            return Variant(kind, size, at, at, contig[source:source + size - 32] + "A" * 20 + contig[at - 12:at])
        if kind == "translocation":
            return Variant(kind, size, at, at, contig[source:source + size], source) if abs(source - at) > size + 2 * FAR_FLANK else None
        return Variant(kind, size, at, at + size, {"deletion": "", "inversion": other_strand(old), "duplication": old + old}[kind])

    def change_array(self, kind: str, size: int, arrays: list[tuple[int, int, int]]) -> Variant | None:
        if not arrays:
            return None
        start, end, period = self.rng.choice(arrays)
        change, old = -(-size // period) * period, self.contig[start:end]
        if kind == "VNTR" and change + 2 * period < len(old) and self.rng.random() < 0.5:
            at = self.rng.randrange(period, len(old) - period - change)
            return Variant(kind, size, start, end, old[:at] + old[at + change:])
        at = self.rng.randrange(period, len(old))
        return Variant(kind, size, start, end, old[:at] + old[at - period:at] * (change // period) + old[at:])


def sweep(contig: str, rng: random.Random, copies: int) -> Iterator[tuple[str, str]]:
    """A read with no errors for each kind, size, flank, side and strand that the contig has room for."""
    planter = Planter(contig, rng)
    for kind, sizes in KINDS.items():
        for size, near, near_is_left, reverse, _ in product(sizes, NEAR_FLANKS, (False, True), (False, True), range(copies)):
            left, right = (near, FAR_FLANK) if near_is_left else (FAR_FLANK, near)
            for _ in range(20 if left + size + right < len(contig) else 0):
                variant = planter.plant(kind, size, left, len(contig) - right - size)
                if variant is None:
                    continue
                before, after = contig[variant.start - left:variant.start], contig[variant.end:variant.end + right]
                if kind == "translocation":
                    before, after = ("", after) if near_is_left else (before, "")
                bases = before + variant.bases + after
                if not (bases + contig[variant.start:variant.end]).strip("ACGT"):
                    yield variant.name(), other_strand(bases) if reverse else bases
                    break


def donor(contig: str, rng: random.Random, start: int, end: int) -> tuple[str, list[Variant]]:
    """A haplotype of a region, with a variant of up to 10,000 bases in each 25,000. Translocations are left out."""
    planter = Planter(contig, rng)
    wanted = [(kind, size) for size in SIZES[:-1] for kind, sizes in KINDS.items() if size in sizes and kind != "translocation"]
    pieces, variants, done = [], [], start
    for number, low in enumerate(range(start + 25_000, end - 25_000, 25_000)):
        kind, size = wanted[number % len(wanted)]
        variant = planter.plant(kind, max(size, 60), low, low + 10_000)
        if variant is not None:
            pieces += [contig[done:variant.start], variant.bases]
            variants.append(variant)
            done = variant.end
    return "".join(pieces) + contig[done:end], variants


def sample(haplotype: str, rng: random.Random, depth: int) -> Iterator[tuple[str, str]]:
    left = depth * len(haplotype)
    while left > 0:
        length = max(1000, round(rng.lognormvariate(9.4, 0.4)))
        start = rng.randrange(len(haplotype) - length)
        left -= length
        yield "read", other_strand(haplotype[start:start + length]) if rng.random() < 0.5 else haplotype[start:start + length]


def write(reads: Iterator[tuple[str, str]], errors: str, rng: random.Random, file: Path) -> None:
    with file.open("w") as out:
        for number, (name, bases) in enumerate(reads):
            out.write(f">{number}|{name}\n{with_errors(rng, bases, ERRORS[errors], 0.6)}\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("genome", type=Path)
    parser.add_argument("errors", choices=ERRORS)
    parser.add_argument("fasta", type=Path)
    parser.add_argument("seed", type=int)
    options = parser.parse_args()
    rng = random.Random(options.seed)
    write(sweep(first_contig(options.genome), rng, 1), options.errors, rng, options.fasta)


if __name__ == "__main__":
    main()
