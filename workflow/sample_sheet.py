"""Reads a sample sheet, as a person or a spreadsheet has saved it."""
import csv
import io
import re
import unicodedata
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

REQUIRED = ("sample", "lane", "reads")
# Unicode's categories of controls, format marks and spaces.
UNSEEN = ("Cc", "Cf", "Zl", "Zp", "Zs")


class SheetError(Exception):
    """Its message names the file, the row and the cause."""


@dataclass(frozen=True)
class Lane:
    sample: str
    lane: str
    files: tuple[Path, ...]
    sample_key: str

    @property
    def key(self) -> str:
        return f"{self.sample_key}.{key_of(self.lane)}"


def key_of(name: str) -> str:
    """What stands for a cell in file names, which reach job scripts and the scheduler."""
    return re.sub(r"^[.-]|[^A-Za-z0-9._-]", "_", name)


def keys_of(samples: set[str]) -> dict[str, str]:
    """Samples that would share a key get a checksum each. Some file systems do not tell upper case from lower."""
    sharing = Counter(key_of(sample).lower() for sample in samples)
    return {
        sample: key_of(sample) + (f"-{zlib.crc32(sample.encode()):08x}" if sharing[key_of(sample).lower()] > 1 else "")
        for sample in samples
    }


def read_sheet(sheet: Path) -> list[Lane]:
    rows = rows_of(sheet)
    titles = [title.lower() for title in rows[0][1]]
    # A Mac may spell an accent apart from its letter. Paths keep their spelling.
    rows = [(number, with_plain_sample(titles, cells)) for number, cells in rows]
    lanes: dict[str, Lane] = {}
    keys = keys_of({dict(zip(titles, cells)).get("sample", "") for _, cells in rows[1:]})
    samples: dict[str, str] = {}
    taken: set[Path] = set()
    for number, cells in rows[1:]:
        try:
            if any(cells[len(titles) :]):
                raise ValueError("it has more cells than the header")
            lane = lane_of(dict(zip(titles, cells)), sheet.parent, keys)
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


def with_plain_sample(titles: list[str], cells: list[str]) -> list[str]:
    column = titles.index("sample")
    return [unicodedata.normalize("NFC", cell) if at == column else cell for at, cell in enumerate(cells)]


def lane_of(row: dict[str, str], folder: Path, keys: dict[str, str]) -> Lane:
    for title in REQUIRED:
        if not row.get(title):
            raise ValueError(f"the cell '{title}' is empty")
    for title in ("sample", "lane"):
        for letter in row[title]:
            # A joiner is a part of some scripts and emoji.
            if letter == "\\" or (unicodedata.category(letter) in UNSEEN and letter not in " \u200c\u200d"):
                raise ValueError(f"the cell '{title}' holds {name_of(letter)}")
    files = tuple((folder / row[title]).resolve() for title in ("reads", "mates") if row.get(title))
    for file in files:
        if not file.is_file():
            raise ValueError(f"{file} is not a file")
    return Lane(row["sample"], row["lane"], files, keys[row["sample"]])


def name_of(letter: str) -> str:
    known = {"\t": "tab", "\n": "line break", "\r": "line break", "\\": "backslash"}
    return f"a {known.get(letter) or unicodedata.name(letter, 'control character').lower()} (U+{ord(letter):04X})"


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
        return sheet.read_bytes().decode("utf-8-sig")
    except OSError as fault:
        raise SheetError(f"{sheet}: {fault.strerror}") from None
    except UnicodeDecodeError:
        raise SheetError(f"{sheet}: it is not UTF-8; save it as CSV UTF-8") from None
