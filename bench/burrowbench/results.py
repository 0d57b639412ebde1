"""Tables of results. Each row is printed at once, since it can take minutes, and with $STORE set it is kept in bench/results."""
import json
import os
import re
import subprocess
from functools import cache
from pathlib import Path
from typing import Any

from burrowbench.aligners import BURROW
from burrowbench.commands import BENCH

RESULTS = BENCH / "results"


@cache
def commit() -> str:
    """That of the Burrow which is measured."""
    return subprocess.check_output([BURROW, "--version"], text=True).split()[1].partition("+")[2]


@cache
def machine() -> str:
    cpus = Path("/proc/cpuinfo").read_text()
    model = re.search(r"model name\s*: (.*?)( \d+-Core Processor)?$", cpus, re.MULTILINE)
    vectors = " with AVX-512" if " avx512bw" in cpus else " with AVX2" if " avx2" in cpus else ""
    return f"{len(os.sched_getaffinity(0))} cores of {model[1] if model else os.uname().machine}{vectors}"


def markdown_row(cells: list[str]) -> str:
    return "| " + " | ".join(cells) + " |"


def markdown_head(labels: list[str], figures: list[str]) -> str:
    return markdown_row(labels + figures) + "\n" + markdown_row(["---"] * len(labels) + ["--:"] * len(figures))


def load(name: str) -> dict[str, Any]:
    file = RESULTS / f"{name}.json"
    stored: dict[str, Any] = json.loads(file.read_text()) if file.exists() else {"rows": []}
    return stored


def save(name: str, labels: list[str], figures: list[str], rows: list[dict[str, Any]]) -> None:
    lines = ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in rows)
    (RESULTS / f"{name}.json").write_text(f'{{"labels": {json.dumps(labels)}, "figures": {json.dumps(figures)}, "rows": [\n{lines}\n]}}\n')


class Table:
    """The labels tell its rows apart, so a new row replaces the stored one that has the same."""

    def __init__(self, name: str, labels: list[str], figures: list[str]) -> None:
        self.name, self.labels, self.figures = name, labels, figures
        self.head = "\n" + markdown_head(labels, figures) + "\n"

    def add(self, cells: list[str]) -> None:
        print(self.head + markdown_row(cells), flush=True)
        self.head = ""
        if "STORE" in os.environ:
            stored, count = load(self.name), len(self.labels)
            kept = stored["rows"] if stored.get("figures") == self.figures else []
            rows = {tuple(row["cells"][:count]): row for row in kept}
            rows[tuple(cells[:count])] = {"cells": cells, "commit": commit(), "machine": machine()}
            save(self.name, self.labels, self.figures, list(rows.values()))
