"""Runs burrow search and burrow matches beside seqkit, bowtie and MUMmer, and compares the results.

It needs those on PATH. Each command runs once on 2 threads, with its output kept in a file.
"""
import argparse
import random
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Hashable
from pathlib import Path

from burrowbench.aligners import BURROW, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table

ALU = "GGCTCACGCCTGTAATCCCA"
Reader = Callable[[Path], set[Hashable]]
TABLE = Table("searching", ["Job", "Program"], ["Results", "Wall s", "Peak MB"])


def columns(name: int, start: int, strand: int) -> Reader:
    """Reads hits from tab-separated lines that count from 0."""

    def read(file: Path) -> set[Hashable]:
        with file.open() as lines:
            return {f"{row[name]} {row[start]} {row[strand]}" for row in (line.rstrip().split("\t") for line in lines)}

    return read


def mummer_matches(file: Path) -> set[Hashable]:
    matches: set[Hashable] = set()
    heading = ""
    for line in file.read_text().splitlines():
        if line.startswith(">"):
            heading = line
        else:
            matches.add((*heading.split(), *line.split()))
    return matches


def compare(job: str, work: Path, *runs: tuple[list[str], Reader]) -> None:
    """The first run is the peer's."""
    first: set[Hashable] | None = None
    for command, read in runs:
        cost = timed(command, work / "out")
        found = read(work / "out")
        verdict = "" if first is None else ", the same" if found == first else f", {len(found ^ first)} DIFFER"
        first = found if first is None else first
        name = Path(command[0]).name + (" --scan" if "--scan" in command else "")
        TABLE.add([job, name, f"{len(found):,}{verdict}", f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])


def lines_of(file: Path) -> int:
    return int(subprocess.check_output(["wc", "-l", file]).split()[0])


def draw_patterns(genome: Path, file: Path) -> None:
    bases = "".join(genome.read_text().splitlines()[1:]).upper()
    random.seed(6)
    drawn = (bases[at:at + 23] for at in iter(lambda: random.randrange(len(bases) - 23), None))
    patterns = (pattern for pattern in drawn if "N" not in pattern)
    file.write_text("".join(f">p{i}\n{next(patterns)}\n" for i in range(10_000)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    data = parser.parse_args().data
    make_standard_data(data)
    genome, search, bed = str(data / "chrX.fa"), [BURROW, "search", "-t2"], columns(3, 1, 5)
    timed([*search, genome, ALU])  # It may have to build itself and the index.
    if not (data / "chrX.fa.rev.2.ebwt").exists():
        timed(["bowtie-build", "--threads", "2", genome, genome])
    with tempfile.TemporaryDirectory(dir=data) as folder:
        work = Path(folder)
        alu = [*search, genome, ALU, "--mismatches", "2"]
        seqkit = ["seqkit", "locate", "-j2", "-i", "-m2", "--bed", "-p", ALU, genome]
        compare("One 20-mer, 2 mismatches", work, (seqkit, bed), (alu, bed), ([*alu, "--scan"], bed))

        draw_patterns(data / "chrX.fa", work / "patterns.fa")
        many = [*search, genome, "-f", str(work / "patterns.fa")]
        bowtie = ["bowtie", "-p2", "-v2", "-a", "-f", "-x", genome, str(work / "patterns.fa")]
        compare("10,000 23-mers, 2 mismatches", work, (bowtie, columns(0, 3, 1)), ([*many, "--mismatches", "2"], bed))
        for errors in (["--mismatches", "4"], ["--edits", "3"]):
            cost = timed([*many, *errors], work / "out")
            hits = lines_of(work / "out")
            TABLE.add([f"The same, {errors[1]} {errors[0][2:]}", "burrow", f"{hits:,}", f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])
        cost = timed([BURROW, "absent", "-t2", "--max-length", "14", genome], work / "out")
        TABLE.add(["Absent words of up to 14", "burrow", f"{lines_of(work / 'out'):,}", f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])

        genomes = [str(shutil.copy(data / "ecoli.fa", work)), str(data / "dh1.fa")]
        mummer = ["mummer", "-mum", "-b", "-c", "-l", "20", *genomes]
        matches = [BURROW, "matches", "-t2", "--kind", "mum", "--format", "mummer", *genomes]
        compare("Unique matches, index included", work, (mummer, mummer_matches), (matches, mummer_matches))


if __name__ == "__main__":
    main()
