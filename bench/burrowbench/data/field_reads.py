"""Simulates what dwgsim leaves out: a donor unlike the reference, and an untrimmed two-colour run.

usage: bench/run data field-reads REF.fa NAME PAIRS SEED [START END]

REF.fa is one human contig. The donor has two haplotypes with SNPs, slipped homopolymers and
microsatellites, indels of 10 to 50 bases, deletions, tandem duplications and new copies of Alu.
The library has duplicates, chimeras, foreign reads, and short inserts that run on into the adapter
and poly-G. Errors follow the binned qualities. The rates are plausible, not fitted to any run.

Writes NAME_1.fq, NAME_2.fq and NAME.mutations.vcf. A read's name holds its truth:
number|fragment|truth of read 1|truth of read 2. A truth is a list of start-end-strand of the stretches
of the reference that the read holds, then g and the length of an indel of 10 or more well inside it.
"""
import bisect
import random
import re
import sys

LENGTH = 150
ADAPTERS = ("AGATCGGAAGAGCACACGTCTGAACTCCAGTCACATTACTCGATCTCGTATGCCGTCTTCTGCTTGAAAAAAAAAA",
            "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGTAGGCTATAGTGTAGATCTCGGTGGTCGCCGTATCATTAAAAAAAAAA")
DUPLICATE, CHIMERA, FOREIGN, SHORT_INSERT = 0.08, 0.01, 0.01, 0.08
SLIPPERY = re.compile(r"(A|C|G|T)\1{7,}|([ACGT]{2,4}?)\2{5,}")
ALU_START = "GGCTCACGCCTGTAATCCCA"
COMPLEMENT = str.maketrans("ACGT", "TGCA")
LEAST_STRETCH, GAP_FLANK = 15, 20

Variant = tuple[int, int, str, int]  # start, end, new bases, where they were copied from or -1


def revcomp(bases: str) -> str:
    return bases[::-1].translate(COMPLEMENT)


def dna(rng: random.Random, length: int) -> str:
    return "".join(rng.choices("ACGT", k=length))


def young_repeat(ref: str) -> str:
    """The commonest way on from the start of Alu: near to many copies, and the same as none."""
    copies = " ".join(ref[found.start():found.start() + 320] for found in re.finditer(ALU_START, ref))
    bases = ALU_START
    while len(bases) < 270:
        bases += max("ACGT", key=lambda base: copies.count(bases[-24:] + base))
    return bases + "A" * 20


def draw_variant(rng: random.Random, ref: str, at: int, repeat: str) -> Variant | None:
    kind = rng.random()
    if kind < 0.74:
        return at, at + 1, rng.choice("ACGT".replace(ref[at], "")), -1
    if kind < 0.92:
        run = SLIPPERY.search(ref, at, at + 600)
        if not run:
            return None
        unit = (run[1] or run[2]) * rng.choice((1, 1, 1, 2, 2, 3, 5))
        start = run.start()
        return (start, start, unit, -1) if rng.random() < 0.5 or len(unit) >= len(run[0]) else (start, start + len(unit), "", -1)
    if kind < 0.99:
        size = rng.randint(1, 9) if kind < 0.95 else rng.randint(10, 50)
        return (at, at + size, "", -1) if rng.random() < 0.5 else (at, at, dna(rng, size), -1)
    size = int(60 * 50 ** rng.random())
    if kind < 0.994:
        return at, at + size, "", -1
    if kind < 0.996:
        return at, at, ref[at - size:at], at - size
    return at, at, "".join(rng.choice("ACGT") if rng.random() < 0.01 else base for base in repeat), -1


def draw_variants(rng: random.Random, ref: str, start: int, end: int) -> list[Variant]:
    variants, at, repeat = [], start + 3000, young_repeat(ref)
    while (at := at + 2 + int(rng.expovariate(1 / 700))) < end - 4000:
        variant = None if "N" in ref[at - 3000:at + 3700] else draw_variant(rng, ref, at, repeat)
        if variant:
            variants.append(variant)
            at = variant[1]
    return variants


class Haplotype:
    """Its bases, and for each piece its start in them, its start in the reference (or -1) and its length."""

    def __init__(self, ref: str, start: int, end: int, variants: list[Variant]) -> None:
        parts, self.pieces, size, begun, at = [], [], 0, start, start
        for left, right, bases, source in [*variants, (end, end, "", -1)]:
            parts += [ref[at:left], bases]
            at = right
            if right - left == 1 == len(bases):
                continue
            self.pieces.append((size, begun, left - begun))
            size += left - begun
            self.pieces.append((size, source, len(bases)))
            size += len(bases)
            begun = right
        self.bases = "".join(parts)
        self.starts = [piece[0] for piece in self.pieces]

    def truth(self, start: int, end: int, reverse: bool) -> list[str]:
        stretches = []
        for at, source, size in self.pieces[bisect.bisect(self.starts, start) - 1:bisect.bisect(self.starts, end)]:
            left, right = max(at, start), min(at + size, end)
            if source >= 0 and right - left >= LEAST_STRETCH:
                stretches.append((source + left - at, source + right - at, left))
        words = [f"{left}-{right}-{int(reverse)}" for left, right, _ in stretches]
        if len(stretches) == 2 and min(right - left for left, right, _ in stretches) >= GAP_FLANK:
            gap = abs(stretches[1][0] - stretches[1][2] - stretches[0][0] + stretches[0][2])
            words += [f"g{gap}"] * (10 <= gap <= 50)
        return words


def quality_profile(rng: random.Random, mate: int) -> tuple[str, list[tuple[int, float]]]:
    """A quality string, and its positions that are likely to be wrong."""
    rate = rng.choice((0.005, 0.01, 0.02, 0.05)) * (1 + mate / 2)
    collapse = rng.randint(40, LENGTH) if rng.random() < 0.03 + 0.03 * mate else LENGTH
    scores = [rng.choice((8, 11, 11, 25)) if rng.random() < (0.8 if i >= collapse else rate * (0.5 + i / 75)) else 37
              for i in range(LENGTH)]
    return "".join(chr(33 + q) for q in scores), [(i, 10 ** (-q / 10)) for i, q in enumerate(scores) if q < 37]


def sequence(rng: random.Random, fragment: str, mate: int, profiles: list[tuple[str, list[tuple[int, float]]]]) -> tuple[str, str]:
    bases = list((fragment[:LENGTH] + ADAPTERS[mate] + "G" * LENGTH)[:LENGTH])
    qualities, weak = rng.choice(profiles)
    wrong = [i for i, chance in weak if rng.random() < chance] + [rng.randrange(LENGTH)] * (rng.random() < 0.04)
    for i in wrong:
        bases[i] = rng.choice("ACGT".replace(bases[i], ""))
    return "".join(bases), qualities


def draw_piece(rng: random.Random, donor: list[Haplotype], size: int) -> tuple[str, list[list[str]]]:
    """A piece of the donor, and the truth of a read from each of its ends."""
    while True:
        haplotype = rng.choice(donor)
        start = rng.randrange(len(haplotype.bases) - size)
        bases, reach = haplotype.bases[start:start + size], min(size, LENGTH)
        if "N" not in bases:
            ends = [haplotype.truth(start, start + reach, False), haplotype.truth(start + size - reach, start + size, True)]
            return (bases, ends) if rng.random() < 0.5 else (revcomp(bases), ends[::-1])


def draw_fragment(rng: random.Random, donor: list[Haplotype]) -> tuple[str, list[list[str]]]:
    kind = rng.random()
    if kind < FOREIGN:
        return dna(rng, 400), [[], []]
    if kind < FOREIGN + CHIMERA:
        (left, first), (right, second) = (draw_piece(rng, donor, rng.randint(50, 300)) for _ in range(2))
        return left + right, [first[0] + (second[0] if len(left) < LENGTH else []),
                              second[1] + (first[1] if len(right) < LENGTH else [])]
    short = kind < FOREIGN + CHIMERA + SHORT_INSERT
    return draw_piece(rng, donor, int(rng.triangular(30, LENGTH, LENGTH) if short else rng.lognormvariate(5.9, 0.28)))


def write_vcf(path: str, contig: str, ref: str, variants: list[Variant]) -> None:
    with open(path, "w") as out:
        out.write(f"##fileformat=VCFv4.2\n##contig=<ID={contig},length={len(ref)}>\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n")
        for left, right, bases, _ in variants:
            anchor = 0 if right - left == 1 == len(bases) else 1
            if max(right - left, len(bases)) <= 50:
                out.write(f"{contig}\t{left + 1 - anchor}\t.\t{ref[left - anchor:right]}\t{ref[left - anchor:left]}{bases}\t.\t.\t.\n")


def main(fasta: str, name: str, pairs: str, seed: str, *region: str) -> None:
    rng = random.Random(int(seed))
    head, _, body = open(fasta).read().partition("\n")
    ref = body.replace("\n", "").upper()
    start, end = map(int, region) if region else (0, len(ref))
    variants = draw_variants(rng, ref, start, end)
    carriers = [rng.choice(((0,), (1,), (0, 1))) for _ in variants]
    donor = [Haplotype(ref, start, end, [v for v, c in zip(variants, carriers) if h in c]) for h in (0, 1)]
    write_vcf(f"{name}.mutations.vcf", head[1:].split()[0], ref, variants)
    profiles = [[quality_profile(rng, mate) for _ in range(4000)] for mate in (0, 1)]
    library: list[tuple[str, list[list[str]]]] = []
    with open(f"{name}_1.fq", "w") as first, open(f"{name}_2.fq", "w") as second:
        for number in range(int(pairs)):
            index = rng.randrange(len(library)) if library and rng.random() < DUPLICATE else len(library)
            if index == len(library):
                library.append(draw_fragment(rng, donor))
            fragment, truths = library[index]
            label = f"{number}|{index}|{','.join(truths[0])}|{','.join(truths[1])}"
            for mate, out in enumerate((first, second)):
                bases, qualities = sequence(rng, revcomp(fragment) if mate else fragment, mate, profiles[mate])
                out.write(f"@{label}\n{bases}\n+\n{qualities}\n")


if __name__ == "__main__":
    if len(sys.argv) not in (5, 7):
        sys.exit(__doc__)
    main(*sys.argv[1:])
