"""Scores burrow repeats against curated annotations, and against RepeatMasker's on human sequence. It needs blastn.

DIR has the folders yeast, fly, rice and masked-chr20 that docs/benchmarks.md describes.
"""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table
from burrowbench.score.annotation import score_families, score_mask, score_orders

CURATED = Table("annotation", ["Genome"], ["Found %", "Other %", "Hidden genes", "Elements whole", "Right order %", "Families wrong", "CPU s"])
HUMAN = Table("mask", [], ["Their bases found", "Other bases masked", "Decoy masked", "Wall s", "CPU s", "Peak MB"])


def annotate(fasta: Path, out: Path, *flags: str) -> Cost:
    return timed([BURROW, "repeats", "-t2", "--memory", "1G", str(fasta), "-o", str(out), *flags])


def curated(name: str, folder: Path, out: Path, *flags: str) -> None:
    cost = annotate(folder / "genome.fa.gz", out, *flags)
    got = score_mask(folder, out) | score_families(folder, out) | score_orders(folder, out)
    CURATED.add([name, *(str(got[key]) for key in ("found", "other", "hidden_genes")), f"{got['whole']} of {got['elements']}",
                 str(got["right_order"]), f"{got['wrong']} of {got['judged']}", f"{cost.cpu_seconds:.0f}"])


def human(truth: Path, chromosome: Path, work: Path) -> None:
    genome = work / "human.fa"
    genome.write_bytes(chromosome.read_bytes() + subprocess.check_output(tool("score", "mask", "make", truth)))
    cost = annotate(genome, work / "human")
    got = json.loads(subprocess.check_output(tool("score", "mask", "score", truth, work / "human" / "families.masked.fa")))
    HUMAN.add([*(f"{got[key]:.1f}%" for key in ("found", "extra", "decoy")),
               *(f"{figure:.0f}" for figure in (cost.wall_seconds, cost.cpu_seconds, cost.peak_megabytes))])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, required=True, metavar="DIR")
    options = parser.parse_args()
    make_standard_data(options.data)
    timed([BURROW, "--version"])  # It may have to build itself.
    with tempfile.TemporaryDirectory(dir=options.data) as folder:
        work = Path(folder)
        for name in ("yeast", "fly", "rice"):
            curated(name, options.real / name, work / name)
        for name in ("fly", "rice"):
            library = str(options.real / name / "library.fa.gz")
            curated(f"{name}, `--library-only`", options.real / name, work / name, "--library", library, "--library-only")
        human(options.real / "masked-chr20" / "slice.fa.gz", options.data / "chrX.fa", work)


if __name__ == "__main__":
    main()
