"""Writes a synthetic plant-like draft: 500 Mbp in 50,000 contigs, 70% of it in repeat families.

usage: bench/run data plant-draft OUT.fa

A family has a consensus of 300 to 10,000 bases, and copy numbers fall off as 1 / rank. A copy is a
part of it, on either strand, with 1 to 20% of its bases drawn again.
"""
import random
import sys
from itertools import accumulate

CONTIGS, MEAN_LENGTH, REPEAT_SHARE, FAMILIES = 50_000, 10_000, 0.7, 500
AS_BASES = bytes(b"ACGT"[byte % 4] for byte in range(256))
COMPLEMENT = bytes.maketrans(b"ACGT", b"TGCA")


def random_bases(length: int) -> bytes:
    return random.randbytes(length).translate(AS_BASES)


def copy_of(consensus: bytes) -> bytes:
    copy = bytearray(consensus[random.randrange(len(consensus) // 2):])
    changes = round(random.uniform(0.01, 0.2) * len(copy))
    for at, base in zip(random.choices(range(len(copy)), k=changes), random_bases(changes)):
        copy[at] = base
    return bytes(copy if random.random() < 0.5 else copy.translate(COMPLEMENT)[::-1])


def main(path: str) -> None:
    random.seed(5)
    families = [random_bases(random.randrange(300, 10_000)) for _ in range(FAMILIES)]
    weights = list(accumulate(1 / rank for rank in range(1, FAMILIES + 1)))
    with open(path, "wb") as out:
        for contig in range(CONTIGS):
            length, bases = 500 + round(random.expovariate(1 / (MEAN_LENGTH - 500))), b""
            while len(bases) < length:
                piece = copy_of(random.choices(families, cum_weights=weights)[0])
                bases += piece if random.random() < REPEAT_SHARE else random_bases(len(piece))
            out.write(b">contig%d\n%s\n" % (contig, bases[:length]))


if __name__ == "__main__":
    main(sys.argv[1])
