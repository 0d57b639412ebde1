"""Writes FASTQ of reads across a genome's real, impure tandem arrays, with whole units gained or lost.

usage: bench/run data array-reads REF.fa tandem.bed READS SEED > reads.fq

REF.fa is one contig, and tandem.bed is from `burrow repeats`. The reads have no other difference.
"""
import random
import sys
from pathlib import Path

LENGTH, LONGEST_PERIOD, LONGEST_GAP, LEAST_FLANK = 150, 50, 50, 30
COMPLEMENT = str.maketrans("ACGT", "TGCA")


def main(fasta: str, bed: str, count: str, seed: str) -> None:
    rng = random.Random(int(seed))
    genome = Path(fasta).read_text().partition("\n")[2].replace("\n", "").upper()
    rows = (line.split("\t") for line in Path(bed).read_text().splitlines())
    arrays = [(int(row[1]), int(row[2]), int(row[6])) for row in rows if 2 <= int(row[6]) <= LONGEST_PERIOD and float(row[8]) < 1]
    for number in range(int(count)):
        start, end, period = rng.choice(arrays)
        size = period * rng.randint(1, max(1, min(LONGEST_GAP, (end - start) // 2) // period))
        at = rng.randint(start, end - size)
        gained = rng.random() < 0.5
        left = rng.randint(LEAST_FLANK, LENGTH - LEAST_FLANK - size * gained)
        rest = genome[at:at + size] + genome[at:at + LENGTH] if gained else genome[at + size:at + size + LENGTH]
        bases = (genome[at - left:at] + rest)[:LENGTH]
        bases = bases if rng.random() < 0.5 else bases[::-1].translate(COMPLEMENT)
        print(f"@{number}_{at - left + 1}_{size}{'I' if gained else 'D'}\n{bases}\n+\n{'I' * len(bases)}")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
