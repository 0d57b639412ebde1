"""Scores a SAM stream of dwgsim reads against the true positions in their names.

usage: bench/run score placement [--json] < out.sam

A primary record is right when it is on the true contig and strand and its unclipped start is
within 20 bases of the true start. Reads that dwgsim made from random bases are wrong wherever
they map. Prints the share of real reads placed right, and the errors among confident records.
"""
import json
import re
import sys
from collections.abc import Iterable

SLACK = 20
THRESHOLDS = (60, 30, 20, 10, 1, 0)
LEADING_CLIP = re.compile(r"(\d+)[SH]")


def score(lines: Iterable[str]) -> dict[str, object]:
    real = 0
    mapped, wrong = [0] * 256, [0] * 256
    for line in lines:
        if line.startswith("@"):
            continue
        name, flags, contig, pos, quality, cigar, _ = line.split("\t", 6)
        flag, mapq = int(flags), int(quality)
        if flag & 0x900:
            continue
        truth = name.rsplit("_", 9)  # contig, 2 starts, 2 strands, 2 is-random, 2 edit counts, id
        mate = 1 if flag & 0x80 else 0
        is_random = truth[5 + mate] == "1"
        real += not is_random
        if flag & 0x4:
            continue
        clip = LEADING_CLIP.match(cigar)
        start = int(pos) - (int(clip[1]) if clip else 0)
        right = (
            not is_random
            and contig == truth[0]
            and bool(flag & 0x10) == (truth[3 + mate] == "1")
            and abs(start - int(truth[1 + mate])) <= SLACK
        )
        mapped[mapq] += 1
        wrong[mapq] += not right
    if not real:
        sys.exit("no dwgsim reads in the input")
    result: dict[str, object] = {"reads": real, "right_percent": round(100 * (sum(mapped) - sum(wrong)) / real, 3)}
    for q in THRESHOLDS:
        result[f"q{q}_percent"] = round(100 * sum(mapped[q:]) / real, 3)
        result[f"q{q}_wrong"] = sum(wrong[q:])
    result["mapped_by_mapq"], result["wrong_by_mapq"] = mapped[:61], wrong[:61]
    return result


if __name__ == "__main__":
    result = score(sys.stdin)
    if "--json" in sys.argv[1:]:
        print(json.dumps(result))
    else:
        print(f"{result['reads']} reads, {result['right_percent']}% placed right")
        for q in THRESHOLDS:
            print(f"  MAPQ >= {q:2}: {result[f'q{q}_percent']:7.3f}% of reads, {result[f'q{q}_wrong']} wrong")
