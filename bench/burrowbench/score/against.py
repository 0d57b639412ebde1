"""Counts the reads whose primary record scores under another aligner's record for the same read.

Both are scored anew from their CIGAR, MD and bases, by Burrow's default scores and less 5 for each clip.
"""
import argparse
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

OPERATION = re.compile(r"(\d+)(\D)")
MD_STEP = re.compile(r"(\d+)|\^[A-Z]+|([A-Z])")
UNMAPPED = -1000.0


@dataclass(frozen=True)
class Record:
    score: float
    mapq: int
    place: str


def score(cigar: str, bases: str, md: str) -> float:
    total, paired, at = 0.0, "", 0
    for size, kind in ((int(size), kind) for size, kind in OPERATION.findall(cigar)):
        total -= 5 if kind == "S" else min(6 + size, 11.5 + size / 2) if kind in "ID" else 0
        paired += bases[at:at + size] if kind in "M=X" else ""
        at += size if kind != "D" else 0
    at = 0
    for run, letter in MD_STEP.findall(md):
        total += int(run) if run else 0 if not letter else -4 if letter in "ACGT" and paired[at] in "ACGT" else -1
        at += int(run) if run else len(letter)
    return total


def primaries(path: Path) -> Iterator[tuple[str, Record]]:
    with path.open() as lines:
        for fields in (line.rstrip("\n").split("\t") for line in lines if not line.startswith("@")):
            flag = int(fields[1])
            if not flag & 0x900:
                md = next((tag[5:] for tag in fields[11:] if tag.startswith("MD:Z:")), "")
                points = UNMAPPED if flag & 0x4 else score(fields[5], fields[9], md)
                place = f"{flag} {fields[2]}:{fields[3]} {fields[5]}"
                yield f"{fields[0]}/{flag >> 6 & 3}", Record(points, int(fields[4]), place)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ours", type=Path)
    parser.add_argument("theirs", type=Path)
    parser.add_argument("--mapq", type=int, default=0, help="counts only the reads that they give this MAPQ or more")
    parser.add_argument("--by", type=float, default=0, help="a read must score more than this under theirs")
    parser.add_argument("--list", action="store_true", help="prints each such read")
    options = parser.parse_args()
    ours = dict(primaries(options.ours))
    reads = under = over = 0
    for name, theirs in primaries(options.theirs):
        if theirs.mapq >= options.mapq and theirs.score != UNMAPPED:
            reads += 1
            over += ours[name].score > theirs.score + options.by
            if ours[name].score < theirs.score - options.by:
                under += 1
                if options.list:
                    print(name, *vars(ours[name]).values(), "|", *vars(theirs).values())
    print(json.dumps({"reads": reads, "under": under, "under_percent": round(100 * under / reads, 3), "over": over}))


if __name__ == "__main__":
    main()
