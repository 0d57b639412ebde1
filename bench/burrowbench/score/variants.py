"""Says which reads of variant-reads show their variant, from PAF with CIGARs on standard input.

A change of length must be one gap, or one jump between neighbouring records, of the right size and in the right place.
An inversion needs a record on the other strand and both flanks, and a translocation a record at each of its two places.
"""
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

SLACK = 100


@dataclass(frozen=True, order=True)
class Row:
    query_start: int
    query_end: int
    reverse: bool
    start: int
    end: int
    edits: int
    cigar: str

    def operations(self) -> list[tuple[int, str]]:
        return [(int(length), kind) for length, kind in re.findall(r"(\d+)(\D)", self.cigar)]

    def covers_half(self, start: int, end: int) -> bool:
        return 2 * (min(end, self.end) - max(start, self.start)) >= end - start

    def score(self, mismatch: int, gap_open: int) -> float:
        """Under the costs of a preset of Burrow's."""
        gaps = [length for length, kind in self.operations() if kind in "ID"]
        pairs = sum(length for length, kind in self.operations() if kind == "M")
        return pairs - (1 + mismatch) * (self.edits - sum(gaps)) - sum(gap_open + min(length, 12 + length / 4) for length in gaps)


def rows_by_read(lines: Iterable[str]) -> dict[str, list[Row]]:
    """In order along each read, without secondary rows."""
    rows = defaultdict(list)
    for fields in (line.rstrip("\n").split("\t") for line in lines):
        tags = {tag[:2]: tag[5:] for tag in fields[12:]}
        if tags["tp"] in "PI":
            rows[fields[0]].append(Row(int(fields[2]), int(fields[3]), fields[4] == "-", int(fields[7]), int(fields[8]), int(tags["NM"]), tags["cg"]))
    return {name: sorted(own) for name, own in rows.items()}


def changes(rows: list[Row]) -> Iterator[tuple[int, int]]:
    """The position of each gap and each jump, and by how much the read is longer there."""
    for row in rows:
        position = row.start
        for length, kind in row.operations():
            if kind != "M":
                yield position, length if kind == "I" else -length
            position += 0 if kind == "I" else length
    for number, one in enumerate(rows):
        # Inserted bases may have records of their own elsewhere.
        for other in rows[number + 1:]:
            left, right = (other, one) if one.reverse else (one, other)
            if one.reverse == other.reverse:
                yield left.end, other.query_start - one.query_end - (right.start - left.end)


def shows(name: str, rows: list[Row]) -> bool:
    kind = name.split("|")[1]
    size, start, end, change, source = map(int, name.split("|")[2:])
    if kind == "translocation":
        return any(row.covers_half(source, source + size) for row in rows) and any(row.start - SLACK <= start <= row.end + SLACK for row in rows)
    if kind == "inversion":
        turns = [(one, other) for one, other in pairwise(rows) if one.reverse != other.reverse]
        return any(
            middle == same and middle.covers_half(start, end) and all(row.start - SLACK <= end and start <= row.end + SLACK for row in (one, other))
            for (one, middle), (same, other) in pairwise(turns)
        )
    return any(start - SLACK <= position <= end + SLACK and abs(length - change) <= 5 + abs(change) / 10 for position, length in changes(rows))


def main() -> None:
    for name, rows in rows_by_read(sys.stdin).items():
        print(name, "shown" if shows(name, rows) else "missed", sep="\t")


if __name__ == "__main__":
    main()
