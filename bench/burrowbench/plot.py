"""Draws errors against reads placed, with a point for each MAPQ threshold."""
from itertools import accumulate
from pathlib import Path
from typing import Any


def draw(scores: dict[str, dict[str, dict[str, Any]]], output: Path) -> None:
    """The scores are by read set, then by aligner."""
    import matplotlib  # Only a run with --plot needs it.

    matplotlib.use("agg")
    from matplotlib import pyplot

    figure, axes = pyplot.subplots(1, len(scores), figsize=(4 * len(scores), 3.8), squeeze=False, layout="constrained")
    for panel, (set_name, by_aligner) in zip(axes[0], scores.items()):
        for (aligner, score), marker in zip(by_aligner.items(), "os^v"):
            placed = [100 * count / score["reads"] for count in accumulate(reversed(score["mapped_by_mapq"]))]
            wrong = list(accumulate(reversed(score["wrong_by_mapq"])))
            panel.plot(placed, wrong, marker=marker, markersize=2.5, linewidth=1, label=aligner)
        panel.set_yscale("symlog", linthresh=1)
        panel.set(title=set_name, xlabel="Reads placed, %", ylim=(0, None))
        panel.grid(alpha=0.3)
    axes[0][0].set_ylabel("Wrong among them")
    axes[0][0].legend(title="From MAPQ 60 down to 0")
    figure.savefig(output, dpi=90)
