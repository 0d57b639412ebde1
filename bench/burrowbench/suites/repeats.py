"""Runs burrow repeats beside Vmatch and Tandem Repeats Finder, and compares results and costs.

It needs mkvtree, vmatch and trf on PATH. With --large it annotates instead a synthetic plant-like draft
and the synthetic genome of 3.1 Gbp, which takes 20 GB of disk.
"""
import argparse
import shutil
import subprocess
import tempfile
from itertools import combinations
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import large_genome, plant_draft
from burrowbench.results import Table

EXACT_FILES = "maximal,supermaximal,coverage,tandem,gff3,masked,mappability"
TABLE = Table("repeats", ["Genome", "Command"], ["Result", "Wall s", "CPU s", "Peak MB"])


def annotate(fasta: Path, folder: Path, *flags: str) -> Cost:
    shutil.rmtree(folder, ignore_errors=True)
    return timed([BURROW, "repeats", "-t2", str(fasta), "-o", str(folder), *flags])


def report(genome: Path, command: str, cost: Cost, result: str) -> None:
    TABLE.add([genome.stem, command, result, f"{cost.wall_seconds:.1f}", f"{cost.cpu_seconds:.0f}", f"{cost.peak_megabytes:.0f}"])


def rows_of(table: Path) -> list[list[str]]:
    return [line.split() for line in table.read_text().splitlines() if line[0] not in "#@" and line[:3] != "id\t"]


def compare_with_vmatch(fasta: Path, work: Path) -> None:
    tree = timed(["mkvtree", "-db", str(fasta), "-indexname", str(work / "tree"), "-dna", "-pl", "-allout"])
    match = timed(["vmatch", "-supermax", "-l", "50", str(work / "tree")], work / "pairs")
    theirs = {(int(row[0]), *sorted((int(row[2]), int(row[6])))) for row in rows_of(work / "pairs")}
    both = Cost(tree.wall_seconds + match.wall_seconds, tree.cpu_seconds + match.cpu_seconds, max(tree.peak_megabytes, match.peak_megabytes))
    report(fasta, "mkvtree, vmatch -supermax", both, f"{len(theirs):,} pairs")
    for strand in ("forward", "both"):
        cost = annotate(fasta, work / "out", "--strand", strand, "--only", "maximal,supermaximal")
        maximal, supermaximal = (rows_of(work / "out" / name) for name in ("maximal.tsv", "supermaximal.tsv"))
        result = f"{len(maximal):,} maximal, {len(supermaximal):,} supermaximal"
        result += f", the longest {max(int(row[1]) for row in maximal):,}"
        if strand == "forward":
            ours = {(int(row[1]), *pair) for row in supermaximal for pair in combinations(starts_of(row[3]), 2)}
            result += "; the same pairs" if ours == theirs else f"; {len(ours ^ theirs)} PAIRS DIFFER"
        report(fasta, f"the two tables, {strand}", cost, result)


def starts_of(loci: str) -> list[int]:
    return [int(locus.rsplit(":", 1)[1].split("-")[0]) - 1 for locus in loci.split(",")]


def compare_with_trf(bases: str, name: str, work: Path) -> None:
    fasta = work / f"{name}.fa"
    fasta.write_text(f">part\n{bases}\n")
    # TRF ends with 253 when all went well.
    trf = 'trf "$1" 2 7 7 80 10 50 500 -h -ngs || test $? = 253'
    cost = timed(["sh", "-c", trf, "sh", str(fasta)], work / "trf")
    theirs = {at for row in rows_of(work / "trf") for at in range(int(row[0]) - 1, int(row[1]))}
    report(fasta, "trf", cost, f"{len(theirs):,} bases")
    cost = annotate(fasta, work / "out", "--only", "tandem")
    ours = {at for row in rows_of(work / "out" / "tandem.bed") for at in range(int(row[1]), int(row[2]))}
    shares = f"{len(ours & theirs) / len(theirs):.1%} of TRF's bases; {len(ours - theirs) / len(ours):.1%} of ours are not"
    report(fasta, "--only tandem", cost, shares)


def annotate_all(fasta: Path, work: Path) -> None:
    cost = annotate(fasta, work / "out", "--only", EXACT_FILES)
    sizes = {file.name: file.stat().st_size / 2**20 for file in (work / "out").iterdir()}
    report(fasta, "all exact files", cost, f"{sum(sizes.values()):,.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--large", action="store_true")
    options = parser.parse_args()
    data = options.data
    make_standard_data(data)
    subprocess.run(tool("data", "repeat-genomes", data), check=True)
    timed([BURROW, "--version"])  # It may have to build itself.
    with tempfile.TemporaryDirectory(dir=data) as folder:
        work = Path(folder)
        if options.large:
            annotate_all(plant_draft(data), work)
            annotate_all(large_genome(data), work)
            return
        compare_with_vmatch(data / "ecoli.fa", work)
        compare_with_vmatch(data / "chrX.fa", work)
        chromosome = "".join((data / "chrX.fa").read_text().splitlines()[1:])
        compare_with_trf(chromosome[10_000_000:20_000_000], "chrX-10M-to-20M", work)
        satellite = work / "satellite-2M.fa"
        satellite.write_text((data / "satellite-array.fa").read_text()[:2_000_000])
        annotate_all(satellite, work)
        annotate_all(data / "chrX.fa", work)


if __name__ == "__main__":
    main()
