"""From raw FASTQ to a marked BAM: Burrow's one command beside fastp, an aligner and samtools, piped.

It needs fastp, minibwa, bwa, samtools and bcftools on PATH.
"""
import argparse
import random
import shlex
import statistics
import tempfile
from pathlib import Path

from burrowbench.aligners import ALIGNERS, BURROW, Cost, timed
from burrowbench.commands import DATA
from burrowbench.genomes import million_pairs
from burrowbench.results import Table
from burrowbench.score.calls import call_errors

EVERYTHING = ("--clip-adapters", "--mark-duplicates", "--report", "/dev/null")


def burrow(genome: Path, lanes: list[list[Path]], out: Path, *flags: str) -> list[str]:
    named = [word for lane in lanes for word in ("--lane", ",".join(map(str, lane)))]
    return [BURROW, "align", "-t2", str(genome), *named, "--sample", "s", "--sort", "-o", str(out), *flags]


def piped(aligner: str, genome: Path, reads: list[Path], out: Path) -> list[str]:
    """fastp only trims, so that both sides keep every read that has bases."""
    first, second, index, result = (shlex.quote(str(file)) for file in (*reads, genome, out))
    steps = (
        f"fastp -w 2 -i {first} -I {second} --stdout --trim_poly_g -Q -j {result}.json -h {result}.html",
        f"{aligner} -t2 {index} -",
        "samtools fixmate -m -u - -",
        f"samtools sort -@2 -u -T {result}",
        f"samtools markdup -@2 --write-index - {result}",
    )
    return ["bash", "-o", "pipefail", "-c", " | ".join(steps)]


def compare_speed(genome: Path, reads: list[Path], out: Path, rounds: int) -> None:
    commands = {
        "Burrow, with `--sort` alone": burrow(genome, [reads], out),
        "Burrow, with clipping, duplicates and the report": burrow(genome, [reads], out, *EVERYTHING),
        "fastp, minibwa and samtools": piped("minibwa map", genome, reads, out),
    }
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            costs[name].append(timed(command))
    table = Table("whole-run", ["Command"], ["Wall s", "CPU s"])
    for name, runs in costs.items():
        wall, cpu = (statistics.median(getattr(run, kind) for run in runs) for kind in ("wall_seconds", "cpu_seconds"))
        table.add([name, f"{wall:.1f}", f"{cpu:.1f}"])


def compare_calls(data: Path, out: Path) -> None:
    genome, reads = data / "chrX.fa", [data / f"fieldcalls_{mate}.fq" for mate in (1, 2)]
    table = Table("whole-run-calls", ["Command"], ["Missed", "False"])
    for name, command in (
        ("Burrow, with clipping and duplicates", burrow(genome, [reads], out, *EVERYTHING)),
        ("fastp, bwa and samtools", piped("bwa mem -p", genome, reads, out)),
    ):
        timed(command)
        errors = call_errors(data, out, "fieldcalls")
        table.add([name, str(errors["missed"]), str(errors["false"])])


def make_amplicon(genome: Path, work: Path) -> list[Path]:
    bases = "".join(genome.read_text().splitlines()[1:])[31_000_000:31_000_250].upper()
    files = [work / f"amplicon_{mate}.fq" for mate in (1, 2)]
    for file, strand in zip(files, (bases, bases[::-1].translate(str.maketrans("ACGT", "TGCA")))):
        spots = random.Random(1)
        with file.open("w") as out:
            for pair in range(1_000_000):
                out.write(f"@M:1:FC:1:{1101 + pair % 8}:{spots.randrange(30000)}:{pair // 8}\n{strand[:150]}\n+\n{'F' * 150}\n")
    return files


def compare_memory(genome: Path, reads: list[Path], work: Path) -> None:
    lanes = [[work / f"{lane}_{file.name}" for file in reads] for lane in range(10)]
    for lane in lanes:
        for copy, file in zip(lane, reads):
            copy.write_bytes(file.read_bytes())
    out, small = work / "out.bam", ("--memory", "100M", *EVERYTHING)
    table = Table("whole-run-memory", ["Run"], ["Wall s", "Peak MB"])
    for name, command in (
        ("200,000 pairs, unsorted", [word for word in burrow(genome, lanes[:1], out) if word != "--sort"]),
        ("200,000 pairs, with everything", burrow(genome, lanes[:1], out, *small)),
        ("Ten such lanes, unsorted", [word for word in burrow(genome, lanes, out) if word != "--sort"]),
        ("Ten such lanes, with everything", burrow(genome, lanes, out, *small)),
        ("One amplicon, 1,000,000 pairs deep", burrow(genome, [make_amplicon(genome, work)], out, *small, "--mark-amplicons")),
    ):
        cost = timed(command)
        table.add([name, f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--parts", nargs="+", choices=("speed", "calls", "memory"), default=("speed", "calls", "memory"))
    options = parser.parse_args()
    data = options.data
    genome = data / "chrX.fa"
    for aligner, suffix in zip(ALIGNERS, (".burrow", ".bwt", ".mbw")):
        if not Path(f"{genome}{suffix}").exists():
            timed([word.format(ref=genome, threads=2) for word in aligner.index])
    with tempfile.TemporaryDirectory(dir=data) as folder:
        work = Path(folder)
        if "speed" in options.parts:
            compare_speed(genome, million_pairs(data), work / "out.bam", options.rounds)
        if "calls" in options.parts:
            compare_calls(data, work / "out.bam")
        if "memory" in options.parts:
            compare_memory(genome, [data / f"field_{mate}.fq" for mate in (1, 2)], work)


if __name__ == "__main__":
    main()
