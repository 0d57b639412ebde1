"""Scores a SAM stream of the field reads against the truth in their names; prints JSON.

usage: bench/run score field CONTIG < out.sam

A primary record is right when it overlaps, on CONTIG and the same strand, a stretch that the read holds.
A read that holds none (foreign, or inside an insertion) is a stray if it gets MAPQ 10 or more.
gaps_percent is the share of reads across an indel of 10 to 50 bases whose CIGAR has a gap of that length.
"""
import json
import re
import sys
from collections import Counter
from collections.abc import Iterable

OPERATION = re.compile(r"(\d+)(\D)")


def score(lines: Iterable[str], contig: str) -> dict[str, float]:
    n: Counter[str] = Counter()
    for line in lines:
        if line.startswith("@"):
            continue
        name, flags, on, pos, mapq, cigar, _ = line.split("\t", 6)
        flag = int(flags)
        if flag & 0x900:
            n["supplementary"] += bool(flag & 0x800)
            continue
        truth = [word for word in name.split("|")[3 if flag & 0x80 else 2].split(",") if word]
        confident = not flag & 0x4 and int(mapq) >= 30
        if not truth:
            n["strays"] += not flag & 0x4 and int(mapq) >= 10
            continue
        operations = OPERATION.findall(cigar)
        start = int(pos) - 1
        end = start + sum(int(size) for size, kind in operations if kind in "MD=X")
        stretches = (map(int, word.split("-")) for word in truth if word[0] != "g")
        right = on == contig and not flag & 0x4 and any(
            left < end and start < last and reverse == flag >> 4 & 1 for left, last, reverse in stretches)
        n.update(reads=1, right=right, q30=confident, q30_wrong=confident and not right,
                 q10_wrong=not flag & 0x4 and int(mapq) >= 10 and not right)
        for gap in (word[1:] for word in truth if word[0] == "g"):
            n.update(gaps=1, gaps_found=right and any(size == gap and kind in "ID" for size, kind in operations))
    if not n["reads"]:
        sys.exit("no field reads in the input")
    return {"reads": n["reads"], "right_percent": round(100 * n["right"] / n["reads"], 3),
            "q30_percent": round(100 * n["q30"] / n["reads"], 3), "q30_wrong": n["q30_wrong"],
            "q10_wrong": n["q10_wrong"], "strays": n["strays"],
            "gaps_percent": round(100 * n["gaps_found"] / max(1, n["gaps"]), 1), "supplementary": n["supplementary"]}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(json.dumps(score(sys.stdin, sys.argv[1])))
