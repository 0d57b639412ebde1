"""Joins what `burrow merge` has counted with the models that a sample's lanes have learnt. It works out no figure."""
import json
from pathlib import Path
from typing import Any


def merge(of_merge: str, files_by_lane: dict[str, list[str]]) -> dict[str, Any]:
    merged = json.loads(Path(of_merge).read_text())
    parts = [(lane, json.loads(Path(file).read_text())) for lane, files in files_by_lane.items() for file in files]
    columns = {column for _, part in parts for row in part["data"].values() for column in row}
    return parts[0][1] | {
        "data": {sample: {column: value for column, value in row.items() if column in columns} for sample, row in merged["data"].items()},
        **{models: {lane: model for lane, part in parts for model in part[models].values()} for models in ("insert_models", "divergence_percent")},
        **{histogram: merged[histogram] for histogram in ("mapq_histogram", "insert_size_histogram")},
    }
