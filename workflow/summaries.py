"""Adds up the --summary files of a sample's chunks."""
import json
from collections import Counter
from pathlib import Path
from typing import Any


def percent(part: int, whole: int) -> float:
    return round(100 * part / max(1, whole), 4)


def median(histogram: dict[int, int]) -> int:
    passed, total = 0, sum(histogram.values())
    for size, pairs in histogram.items():
        passed += pairs
        if 2 * passed >= total:
            return size
    return 0


def merge(files_by_lane: dict[str, list[str]]) -> dict[str, Any]:
    parts = [(lane, json.loads(Path(file).read_text())) for lane, files in files_by_lane.items() for file in files]
    figures: Counter[str] = Counter()
    sizes: Counter[int] = Counter()
    for _, part in parts:
        figures.update(*part["data"].values())
        sizes.update({int(size): pairs for size, pairs in part["insert_size_histogram"].items()})
    (sample,) = parts[0][1]["data"]
    histogram = dict(sorted(sizes.items()))
    derived = {
        "mapped_percent": percent(figures["mapped"], figures["reads"]),
        "error_rate_percent": percent(figures["edits"], figures["aligned_bases"]),
        "median_insert_size": median(histogram),
    }
    return parts[0][1] | {
        "data": {sample: dict(figures) | derived},
        "insert_models": {lane: model for lane, part in parts for model in part["insert_models"].values()},
        "divergence_percent": {lane: share for lane, part in parts for share in part["divergence_percent"].values()},
        "mapq_histogram": [sum(counts) for counts in zip(*(part["mapq_histogram"] for _, part in parts))],
        "insert_size_histogram": histogram,
    }
