"""Times burrow repeats with all its files, on chrX, on Plasmodium and on larger genomes.

With --peer it also times RepeatScout, which must be on PATH with its build_lmer_table.
"""
import argparse
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import bases_of, crowded_genome, plant_draft
from burrowbench.results import Table

TABLE = Table("families", ["Genome", "Command"], ["Mbp", "Families", "Wall s", "CPU s", "CPU ns a base", "Peak MB"])


def report(fasta: Path, command: str, families: Path, cost: Cost) -> None:
    bases = bases_of(fasta)
    figures = (bases / 1e6, families.read_text().count(">"), cost.wall_seconds, cost.cpu_seconds, 1e9 * cost.cpu_seconds / bases, cost.peak_megabytes)
    TABLE.add([fasta.stem, command, *(f"{figure:,.0f}" for figure in figures)])


def annotate(fasta: Path, memory: str) -> None:
    with tempfile.TemporaryDirectory(dir=fasta.parent) as folder:
        cost = timed([BURROW, "repeats", "-t2", "--memory", memory, str(fasta), "-o", folder])
        report(fasta, f"burrow repeats --memory {memory}", Path(folder) / "families.fa", cost)


def scout(fasta: Path) -> None:
    both = 'build_lmer_table -sequence "$1" -freq "$2/words" && RepeatScout -sequence "$1" -freq "$2/words" -output "$2/families.fa"'
    with tempfile.TemporaryDirectory(dir=fasta.parent) as folder:
        cost = timed(["sh", "-c", both, "sh", str(fasta), folder])
        report(fasta, "RepeatScout", Path(folder) / "families.fa", cost)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--large", action="store_true", help="add the plant draft and the crowded genome")
    parser.add_argument("--peer", action="store_true")
    options = parser.parse_args()
    make_standard_data(options.data)
    timed([BURROW, "--version"])  # It may have to build itself.
    annotate(options.data / "chrX.fa", "1G")
    annotate(options.data / "plasmodium.fa", "1G")
    if options.large:
        annotate(plant_draft(options.data), "2G")
        annotate(crowded_genome(options.data), "3G")
    if options.peer:
        scout(options.data / "chrX.fa")


if __name__ == "__main__":
    main()
