"""Times Burrow beside the fastest peer for each kind of job: whole processes on 2 threads, by turns, with the indexes built beforehand."""
import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median

from burrowbench.aligners import ALIGNERS, BURROW, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import crowded_genome, million_pairs
from burrowbench.results import Table

Commands = tuple[list[str], list[str]]


def pair(data: Path, name: str) -> list[Path]:
    return [data / f"{name}_{mate}.fq" for mate in (1, 2)]


def aligning(peer: str, genome: Path, reads: list[Path], length: int = 150) -> Commands:
    own, other = (aligner.ready(genome, 2, length) + list(map(str, reads)) for aligner in ALIGNERS if aligner.name in ("burrow", peer))
    return own, other


def sorting(data: Path, work: Path) -> Commands:
    align = ALIGNERS[0].ready(data / "chrX.fa", 2, 150) + list(map(str, million_pairs(data)))
    return [*align, "--sort", "-o", str(work / "out.bam")], [*align, "-o", str(work / "out.sam")]


def indexing(genome: Path, work: Path) -> Commands:
    return [BURROW, "index", "-t2", str(genome), "-p", str(work / "own")], ["minibwa", "index", "-t2", str(genome), str(work / "peer")]


def jobs(data: Path, work: Path, real: list[Path]) -> dict[str, Callable[[], Commands]]:
    chr_x = data / "chrX.fa"
    return {
        "field1m": lambda: aligning("strobealign", chr_x, million_pairs(data)),
        "wgs": lambda: aligning("strobealign", chr_x, pair(data, "wgs")),
        "hard": lambda: aligning("strobealign", chr_x, pair(data, "hard"), 100),
        **({"real": lambda: aligning("minibwa", chr_x, real)} if real else {}),
        "crowded": lambda: aligning("minibwa", crowded_genome(data), pair(data, "field")),
        "ecoli": lambda: aligning("minibwa", data / "ecoli.fa", pair(data, "contigs")),
        "short36-single": lambda: aligning("bwa", chr_x, pair(data, "short36")[:1]),
        "sorted": lambda: sorting(data, work),
        "index": lambda: indexing(chr_x, work),
        "index-crowded": lambda: indexing(crowded_genome(data), work),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, nargs=2, default=[], metavar="FASTQ", help="real pairs to align to chrX")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("jobs", nargs="*", help="default: all")
    options = parser.parse_args()
    make_standard_data(options.data)
    table = Table("races", ["Job", "Peer"], ["Burrow s", "Peer s", "Times as fast", "Burrow MB", "Peer MB"])
    with tempfile.TemporaryDirectory(dir=options.data) as folder:
        known = jobs(options.data, Path(folder), options.real)
        for name in options.jobs or known:
            commands = known[name]()
            sides = list(zip(*([timed(command) for command in commands] for _ in range(options.rounds))))
            own, peer = (median(cost.wall_seconds for cost in costs) for costs in sides)
            peaks = (f"{max(cost.peak_megabytes for cost in costs):.0f}" for costs in sides)
            table.add([name, Path(commands[1][0]).name, f"{own:.1f}", f"{peer:.1f}", f"{peer / own:.2f}", *peaks])


if __name__ == "__main__":
    main()
