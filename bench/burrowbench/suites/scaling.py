"""Times Burrow against itself: by threads, input and output, and on the README's small example.

The cases alternate, and times are medians over the rounds.
Three of them run once. It needs samtools.
"""
import argparse
import os
import shlex
import statistics
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA, ROOT
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table

TENFOLD = "2 threads, ten times the reads"
ONCE = (TENFOLD, "The same with `--memory 256M`", "`--sort` to CRAM")


def cases(data: Path) -> dict[str, list[str]]:
    def align(threads: int, files: list[Path]) -> list[str]:
        return [BURROW, "align", f"-t{threads}", str(data / "chrX.fa"), *map(str, files)]

    plain = [data / f"wgs_{mate}.fq" for mate in (1, 2)]
    tenfold = " ".join(f"<(cat {shlex.join([str(file)] * 10)})" for file in plain)
    example = [str(ROOT / "test-data" / name) for name in ("ref.fa.gz", "reads_1.fq.gz", "reads_2.fq.gz")]
    bam = shlex.quote(str(data / "sorted.bam"))
    piped = f"{shlex.join(align(2, plain))} | samtools sort -@2 -o {bam} && samtools index -@2 {bam}"
    return {
        "2 threads": align(2, plain),
        "1 thread": align(1, plain),
        # With a second core at hand, the JIT, the reader and the writer of one thread use it.
        "1 thread, held to one core": ["taskset", "-c", str(min(os.sched_getaffinity(0))), *align(1, plain)],
        "2 threads, gzipped": align(2, [data / f"wgs.bwa.read{mate}.fastq.gz" for mate in (1, 2)]),
        TENFOLD: ["bash", "-c", f"exec {shlex.join(align(2, []))} {tenfold}"],
        "`--sort` to BAM": [*align(2, plain), "--sort", "-o", str(data / "sorted.bam")],
        "The same with `--memory 256M`": [*align(2, plain), "--sort", "--memory", "256M", "-o", str(data / "sorted.bam")],
        "Piped into `samtools sort`, then `index`": ["bash", "-o", "pipefail", "-c", piped],
        "`--sort` to CRAM": [*align(2, plain), "--sort", "-o", str(data / "sorted.cram")],
        "The README's command": [BURROW, "align", *example],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    make_standard_data(options.data)
    commands = cases(options.data)
    timed([BURROW, "index", str(options.data / "chrX.fa")])
    timed(commands["The README's command"])
    runs: dict[str, list[Cost]] = {name: [] for name in commands}
    for number in range(options.rounds):
        for name, command in commands.items():
            if number == 0 or name not in ONCE:
                runs[name].append(timed(command))
    walls = [statistics.median(cost.wall_seconds for cost in costs) for costs in runs.values()]
    table = Table("scaling", ["Case"], ["Wall s", "Times the first", "CPU s", "Peak MB"])
    for (name, costs), wall in zip(runs.items(), walls):
        cpu = statistics.median(cost.cpu_seconds for cost in costs)
        peak = max(cost.peak_megabytes for cost in costs)
        table.add([name, f"{wall:.2f}", f"{wall / walls[0]:.2f}", f"{cpu:.1f}", f"{peak:.0f}"])


if __name__ == "__main__":
    main()
