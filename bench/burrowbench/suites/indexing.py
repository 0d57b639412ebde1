"""Times index builds: chrX beside the peers that are on PATH, and then genomes made of long repeats.

With --large it builds the synthetic genome of 3.1 Gbp instead, which takes 11 GB of disk.
"""
import argparse
import json
import statistics
import subprocess
from pathlib import Path

from burrowbench.aligners import ALIGNERS, BURROW, Cost, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import large_genome
from burrowbench.results import Table

REPEAT_GENOMES = ("satellite-array", "duplications", "hundred-copies", "one-letter", "fibonacci")


def letters_in(fasta: Path) -> int:
    with fasta.open("rb") as lines:
        return sum(len(line) - 1 for line in lines if not line.startswith(b">"))


class Builds:
    """Each row's time for a base is also given as a multiple of the first row's."""

    def __init__(self) -> None:
        self.first_nanos = 0.0
        self.table = Table("indexing", ["Genome", "Command"], ["Wall s", "ns a base", "Times the first", "Peak MB", "Bytes a base"])

    def add(self, fasta: Path, label: str, costs: list[Cost], index: Path | None = None) -> None:
        letters = letters_in(fasta)
        wall = statistics.median(cost.wall_seconds for cost in costs)
        nanos = 1e9 * wall / letters
        self.first_nanos = self.first_nanos or nanos
        peak = max(cost.peak_megabytes for cost in costs)
        size = f"{index.stat().st_size / letters:.2f}" if index else ""
        self.table.add([fasta.stem, label, f"{wall:.1f}", f"{nanos:.0f}", f"{nanos / self.first_nanos:.2f}", f"{peak:.0f}", size])

    def build(self, fasta: Path, threads: int, *flags: str) -> Path:
        prefix = fasta.with_name(fasta.name + "".join(flags))
        cost = timed([BURROW, "index", f"-t{threads}", *flags, "-p", str(prefix), str(fasta)])
        self.add(fasta, " ".join(["burrow index", *flags]), [cost], Path(f"{prefix}.burrow"))
        return Path(f"{prefix}.burrow")


def compare_alignment(data: Path, genomes: list[Path], threads: int, rounds: int) -> None:
    """Aligns the wgs reads, which come from chrX, to each genome in turn."""
    reads = [str(data / f"wgs_{mate}.fq") for mate in (1, 2)]
    sams = [data / f"wgs-on-{genome.stem}.sam" for genome in genomes]
    commands = [[BURROW, "align", f"-t{threads}", str(genome), *reads] for genome in genomes]
    costs = [[timed(command, sam) for command, sam in zip(commands, sams)] for _ in range(rounds)]
    table = Table("large-genome", ["wgs reads on"], ["Times chrX", "Peak MB", "Right %", "MAPQ 30+ %", "Wrong at 30+"])
    for genome, sam, runs in zip(genomes, sams, zip(*costs)):
        with sam.open() as records:
            score = json.loads(subprocess.check_output(tool("score", "placement", "--json"), stdin=records))
        sam.unlink()
        wall, peak = statistics.median(run.wall_seconds for run in runs), max(run.peak_megabytes for run in runs)
        scores = [str(score[key]) for key in ("right_percent", "q30_percent", "q30_wrong")]
        table.add([genome.stem, f"{wall / statistics.median(runs[0].wall_seconds for runs in costs):.2f}", f"{peak:.0f}", *scores])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--peers", nargs="*", choices=["bwa", "minibwa"], default=["bwa", "minibwa"])
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=3, help="for chrX; the other genomes are built once")
    parser.add_argument("--large", action="store_true")
    options = parser.parse_args()
    make_standard_data(options.data)
    subprocess.run(tool("data", "repeat-genomes", options.data), check=True)
    timed([BURROW, "--version"])  # It may have to build itself.

    chromosome = options.data / "chrX.fa"
    aligners = [ALIGNERS[0]] + [peer for peer in ALIGNERS if peer.name in options.peers and peer.is_installed()]
    commands = [[word.format(ref=chromosome, threads=options.threads) for word in each.index] for each in aligners]
    rounds = [[timed(command) for command in commands] for _ in range(options.rounds)]
    table = Builds()
    for aligner, costs in zip(aligners, zip(*rounds)):
        index = Path(f"{chromosome}.burrow") if aligner.name == "burrow" else None
        table.add(chromosome, f"{aligner.name} index", list(costs), index)
    if options.large:
        large = large_genome(options.data)
        table.build(large, options.threads)
        compare_alignment(options.data, [chromosome, large], options.threads, options.rounds)
        return
    table.add(chromosome, "burrow check", [timed([BURROW, "check", f"-t{options.threads}", str(chromosome)])])
    table.build(chromosome, options.threads, "--compact").unlink()
    for name in REPEAT_GENOMES:
        table.build(options.data / f"{name}.fa", options.threads).unlink()


if __name__ == "__main__":
    main()
