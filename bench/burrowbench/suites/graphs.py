"""Runs burrow graph build beside BCALM and Jellyfish at k = 31, and compares the results. Also times stats.

It needs bcalm and jellyfish on PATH. Each command runs once on 2 threads.
"""
import argparse
import filecmp
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table

K = 31
COMPLEMENT = str.maketrans("ACGT", "TGCA")
BUILD = [BURROW, "graph", "build", "-t2", f"-k{K}"]
TABLE = Table("graphs", ["Input", "Command"], ["Result", "Wall s", "Peak MB"])


def canonical(bases: str) -> str:
    return min(bases, bases.translate(COMPLEMENT)[::-1])


def sequences(fasta: Path) -> list[str]:
    with fasta.open() as lines:
        return [line.strip() for line in lines if line[0] != ">"]


def kmers(strings: list[str]) -> list[str]:
    return sorted(canonical(bases[at:at + K]) for bases in strings for at in range(len(bases) - K + 1))


def report(data: str, command: str, result: str, cost: Cost) -> None:
    TABLE.add([data, command, result, f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])


def count(strings: list[str], kind: str = "unitigs") -> str:
    return f"{len(strings):,} {kind} of {sum(map(len, strings)):,} bases"


def compare_with_bcalm(genome: Path, work: Path) -> None:
    flags = ["-kmer-size", str(K), "-abundance-min", "1", "-nb-cores", "2", "-out", "bcalm"]
    cost = timed(["env", "-C", str(work), "bcalm", "-in", str(genome), *flags])
    theirs = sequences(work / "bcalm.unitigs.fa")
    report(genome.stem, "bcalm", count(theirs), cost)
    cost = timed([*BUILD, str(genome), "-o", str(work / "ours.fa")])
    ours = sequences(work / "ours.fa")
    # A cycle may start anywhere, so unitigs that differ are compared by their k-mers.
    one, other = set(map(canonical, ours)), set(map(canonical, theirs))
    same = sorted(kmers([unitig]) for unitig in one - other) == sorted(kmers([unitig]) for unitig in other - one)
    report(genome.stem, "burrow graph build", count(ours) + (", the same" if same else ", SOME DIFFER"), cost)


def compare_with_jellyfish(reads: list[str], work: Path) -> None:
    cost = timed(["jellyfish", "count", "-C", f"-m{K}", "-s30M", "-t2", "-o", str(work / "counts"), *reads])
    timed(["jellyfish", "dump", "-L2", str(work / "counts")], work / "dump")
    theirs = kmers(sequences(work / "dump"))
    report("calls", "jellyfish count", f"{len(theirs):,} k-mers seen twice", cost)
    cost = timed([*BUILD, *reads, "--min-count", "2", "-o", str(work / "usual.fa")])
    same = kmers(sequences(work / "usual.fa")) == theirs
    report("calls", "burrow graph build --min-count 2", "the same k-mers" if same else "OTHER K-MERS", cost)
    for memory in ("256M", "8M"):
        cost = timed([*BUILD, *reads, "--min-count", "2", "--memory", memory, "-o", str(work / "small.fa")])
        same = filecmp.cmp(work / "usual.fa", work / "small.fa", shallow=False)
        report("calls", f"with --memory {memory}", "the same bytes" if same else "OTHER BYTES", cost)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    data = parser.parse_args().data.resolve()
    make_standard_data(data)
    timed([BURROW, "--version"])  # It may have to build itself.
    with tempfile.TemporaryDirectory(dir=data) as folder:
        work, chromosome = Path(folder), data / "chrX.fa"
        compare_with_bcalm(data / "ecoli.fa", work)
        compare_with_bcalm(chromosome, work)
        compare_with_jellyfish([str(data / f"calls_{mate}.fq") for mate in (1, 2)], work)
        cost = timed([BURROW, "graph", "superstring", "-t2", f"-k{K}", str(chromosome)], work / "strings")
        report("chrX", "burrow graph superstring", count(sequences(work / "strings"), "strings"), cost)
        report("chrX", "burrow stats --full", "", timed([BURROW, "stats", "-t2", "--full", str(chromosome)]))


if __name__ == "__main__":
    main()
