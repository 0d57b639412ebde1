"""Reads a sample sheet, as a person or a spreadsheet has saved it."""
import codecs
import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

REQUIRED = ("sample", "lane", "reads")


class SheetError(Exception):
    """Its message names the file, the row and the cause."""


@dataclass(frozen=True)
class Lane:
    sample: str
    lane: str
    files: tuple[Path, ...]

    @property
    def sample_key(self) -> str:
        return key_of(self.sample)

    @property
    def key(self) -> str:
        return f"{self.sample_key}.{key_of(self.lane)}"


def key_of(name: str) -> str:
    """What stands for a cell in file names, which reach job scripts and the scheduler."""
    return re.sub(r"^[.-]|[^A-Za-z0-9._-]", "_", name)


def read_sheet(sheet: Path) -> list[Lane]:
    rows = rows_of(sheet)
    titles = [title.lower() for title in rows[0][1]]
    lanes: dict[str, Lane] = {}
    samples: dict[str, str] = {}
    taken: set[Path] = set()
    for number, cells in rows[1:]:
        try:
            if any(cells[len(titles) :]):
                raise ValueError("it has more cells than the header")
            lane = lane_of(dict(zip(titles, cells)), sheet.parent)
            # Some file systems do not tell upper case from lower.
            if samples.setdefault(lane.sample_key.lower(), lane.sample) != lane.sample:
                raise ValueError(f"its sample and an earlier one would share the file name {lane.sample_key}")
            if lanes.setdefault(lane.key.lower(), lane) is not lane:
                raise ValueError(f"an earlier row has the read group {lane.key} too")
            for file in lane.files:
                if file in taken:
                    raise ValueError(f"{file} is named twice")
                taken.add(file)
        except ValueError as fault:
            raise SheetError(f"{sheet}: row {number}: {fault}") from None
    if not lanes:
        raise SheetError(f"{sheet}: it has no row below the header")
    return list(lanes.values())


def lane_of(row: dict[str, str], folder: Path) -> Lane:
    for title in REQUIRED:
        if not row.get(title):
            raise ValueError(f"the cell '{title}' is empty")
    for title in ("sample", "lane"):
        if not row[title].isprintable() or "\\" in row[title]:
            raise ValueError(f"the cell '{title}' holds a tab, a line break or a backslash")
    files = tuple((folder / row[title]).resolve() for title in ("reads", "mates") if row.get(title))
    for file in files:
        if not file.is_file():
            raise ValueError(f"{file} is not a file")
    return Lane(row["sample"], row["lane"], files)


def rows_of(sheet: Path) -> list[tuple[int, list[str]]]:
    """The rows that are not blank, with their numbers, under the separator that makes a header."""
    text = re.sub(r"\Asep=.", "", text_of(sheet))
    for separator in ",;\t":
        try:
            rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
            stripped = [[cell.strip() for cell in row] for row in rows]
        except csv.Error as fault:
            raise SheetError(f"{sheet}: it is not a text table: {fault}") from None
        filled = [(number, cells) for number, cells in enumerate(stripped, 1) if any(cells)]
        titles = [title.lower() for title in filled[0][1]] if filled else []
        if all(titles.count(title) == 1 for title in REQUIRED):
            # A mistyped title must not turn pairs into single reads.
            if titles.count("mates") != 1:
                raise SheetError(f"{sheet}: it needs one column 'mates', left empty for single reads")
            return filled
    raise SheetError(f"{sheet}: it must be CSV, and its first row must name the columns sample, lane, reads and mates")


def text_of(sheet: Path) -> str:
    try:
        data = sheet.read_bytes()
    except OSError as fault:
        raise SheetError(f"{sheet}: {fault.strerror}") from None
    try:
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")
