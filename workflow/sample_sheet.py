"""The lanes of a sample sheet, as Burrow reads it."""
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path


class SheetError(Exception):
    """Its message names the file, the row and the cause."""


@dataclass(frozen=True)
class Lane:
    sample: str
    sample_key: str
    key: str
    files: tuple[Path, ...]


def read_sheet(burrow: str, sheet: Path) -> list[Lane]:
    run = subprocess.run([burrow, "sheet", sheet.absolute()], capture_output=True, encoding="utf-8")
    if run.returncode != 0:
        raise SheetError(run.stderr.strip())
    return [Lane(lane["sample"], lane["sampleKey"], lane["id"], tuple(map(Path, lane["files"]))) for lane in json.loads(run.stdout)]
