"""Scores a SAM stream of real reads against a table of their true places; prints JSON.

usage: bench/run score loci PLACES.tsv.gz < out.sam

A row is NAME/MATE, contig, start and end. The contig * marks a read whose gene the reference lacks.
A primary record is right when it overlaps its row. Reads with no row are left out.
"""
import gzip
import json
import re
import sys
from collections import Counter
from collections.abc import Iterable

LEVELS = (0, 10, 20, 30)


def read_places(path: str) -> dict[str, tuple[str, int, int]]:
    with gzip.open(path, "rt") as table:
        return {name: (contig, int(start), int(end)) for name, contig, start, end in map(str.split, table)}


def score(lines: Iterable[str], places: dict[str, tuple[str, int, int]]) -> dict[str, int]:
    n: Counter[str] = Counter()
    for line in lines:
        if line.startswith("@"):
            continue
        name, flags, on, pos, mapq, cigar, _ = line.split("\t", 6)
        flag = int(flags)
        place = places.get(f"{name}/{2 if flag & 0x80 else 1}")
        if flag & 0x900 or not place:
            continue
        n["reads"] += 1
        if not flag & 0x4:
            end = int(pos) + sum(map(int, re.findall(r"(\d+)[MDN=X]", cigar)))
            right = on == place[0] and place[1] < end and int(pos) < place[2]
            n.update(f"{'right' if right else 'wrong'}_{level}" for level in LEVELS if int(mapq) >= level)
    if not n["reads"]:
        sys.exit("no read of the table is in the input")
    return {key: n[key] for key in ["reads", *(f"{kind}_{level}" for level in LEVELS for kind in ("right", "wrong"))]}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(json.dumps(score(sys.stdin, read_places(sys.argv[1]))))
