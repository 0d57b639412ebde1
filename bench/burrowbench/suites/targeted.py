"""Times --targets, --primers, --umi and --methylation on a million synthetic pairs, spread over chrX and all at one locus."""
import argparse
import random
import tempfile
from pathlib import Path
from statistics import median

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table

PAIRS = 1_000_000
LOCUS = 30_000_000
TABLE = Table("targeted", ["Pairs", "Flag"], ["Wall s", "More time", "Peak MB", "Peak MB without"])
COMPLEMENT = str.maketrans("ACGT", "TGCA")


def write_pairs(genome: str, deep: bool, stem: Path, umi: int = 0, converted: bool = False) -> list[str]:
    """Fragments of 400 bases. The deep ones are one amplicon."""
    starts, umis = random.Random(1), random.Random(2)
    files = [f"{stem}_{mate}.fq" for mate in (1, 2)]
    with open(files[0], "w") as first, open(files[1], "w") as second:
        for number in range(PAIRS):
            start = LOCUS if deep else starts.randrange(3_000_000, 58_000_000)
            fragment = genome[start:start + 400]
            if converted:
                fragment = fragment.replace("CG", "cG").replace("C", "T").upper()
            prefix = "".join(umis.choices("ACGT", k=umi))
            for out, bases in (first, prefix + fragment[:150]), (second, fragment[-150:].translate(COMPLEMENT)[::-1]):
                out.write(f"@p{number}\n{bases}\n+\n{'F' * len(bases)}\n")
    return files


def measure(fasta: Path, deep: bool, runs: int, work: Path) -> None:
    genome = "".join(fasta.read_text().splitlines()[1:]).upper()
    starts = range(LOCUS % 3000, len(genome) - 400, 3000)
    (work / "panel.bed").write_text("".join(f"X\t{at}\t{at + 400}\n" for at in starts))
    (work / "scheme.bed").write_text("".join(f"X\t{at}\t{at + 24}\ta{at}_LEFT\nX\t{at + 376}\t{at + 400}\ta{at}_RIGHT\n" for at in starts))
    plain = write_pairs(genome, deep, work / "plain")
    converted = ["--bisulfite", *write_pairs(genome, deep, work / "converted", converted=True)]
    arguments = {
        "plain": plain,
        "--targets": [*plain, "--targets", str(work / "panel.bed")],
        "--primers": [*plain, "--primers", str(work / "scheme.bed")],
        "--umi": [*write_pairs(genome, deep, work / "umi", umi=10), "--umi", "10M+T"],
        "converted": converted,
        "--methylation": [*converted, "--methylation", str(work / "sites.bedGraph")],
    }
    align = [BURROW, "align", "-t2", "--sort", "--mark-duplicates", "--memory", "512M", "-o", str(work / "out.bam"), str(fasta)]
    costs: dict[str, list[Cost]] = {name: [] for name in arguments}
    for _ in range(runs):
        for name, words in arguments.items():
            costs[name].append(timed(align + words))
    for flag in "--targets", "--primers", "--umi", "--methylation":
        both = costs[flag], costs["converted" if flag == "--methylation" else "plain"]
        seconds, without = (median(cost.wall_seconds for cost in each) for each in both)
        peaks = (f"{max(cost.peak_megabytes for cost in each):.0f}" for each in both)
        TABLE.add(["at one locus" if deep else "spread", f"`{flag}`", f"{seconds:.1f}", f"{seconds / without - 1:.0%}", *peaks])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    make_standard_data(options.data)
    fasta = options.data / "chrX.fa"
    if not Path(f"{fasta}.burrow.bisulfite").exists():
        timed([BURROW, "index", "--bisulfite", str(fasta)])
    for deep in False, True:
        with tempfile.TemporaryDirectory(dir=options.data) as folder:
            measure(fasta, deep, options.runs, Path(folder))


if __name__ == "__main__":
    main()
