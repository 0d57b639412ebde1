"""Scores the records of reads from `data assay-reads`, or those of one aligner against another's."""
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

ON_REFERENCE = re.compile(r"(\d+)[MD=X]")
SURE = 20


@dataclass(frozen=True)
class Place:
    contig: str
    start: int
    end: int
    strand: str

    def meets(self, other: "Place") -> bool:
        shared = min(self.end, other.end) - max(self.start, other.start)
        shorter = min(self.end - self.start, other.end - other.start)
        return (self.contig, self.strand) == (other.contig, other.strand) and 2 * shared >= shorter


@dataclass(frozen=True)
class Record:
    name: str
    flag: int
    mapq: int
    place: Place


def records(lines: Iterable[str]) -> Iterator[Record]:
    """All but the secondary ones."""
    for name, flag, contig, position, mapq, cigar, _ in (line.split("\t", 6) for line in lines if line[0] != "@"):
        if not int(flag) & 0x100:
            start = int(position) - 1
            place = Place(contig, start, start + sum(map(int, ON_REFERENCE.findall(cigar))), "-" if int(flag) & 0x10 else "+")
            yield Record(name, int(flag), int(mapq), place)


def against_truth(lines: Iterable[str]) -> str:
    reads = right = wrong = count = 0
    for record in records(lines):
        count += 1
        if not record.flag & 0x800:
            contig, start, end, strand = record.name.split("|")[5 if record.flag & 0x80 else 1:][:4]
            is_right = record.place.meets(Place(contig, int(start), int(end), strand))
            is_sure = not record.flag & 0x4 and record.mapq >= SURE
            reads, right, wrong = reads + 1, right + (is_sure and is_right), wrong + (is_sure and not is_right)
    return f"{right / reads:.2%} right and {wrong:,} wrong at MAPQ {SURE}+, in {count:,} records"


def against_peer(lines: Iterable[str], peers: Iterable[str]) -> str:
    theirs = {record.name: record.place for record in records(peers) if not record.flag & 0x804}
    ours = list(records(lines))
    same = len({record.name for record in ours if not record.flag & 0x804 and record.name in theirs and record.place.meets(theirs[record.name])})
    return f"{same} of {len(theirs)} at minimap2's place, in {len({(record.name, record.place) for record in ours})} records"


if __name__ == "__main__":
    print(against_truth(sys.stdin))
