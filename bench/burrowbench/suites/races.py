"""Times Burrow beside the fastest peer for each kind of job: whole processes on 2 threads, by turns, with the indexes built beforehand."""
import argparse
import shlex
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median

from burrowbench.aligners import ALIGNERS, BURROW, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import gunzip, make_standard_data
from burrowbench.genomes import crowded_genome, million_pairs
from burrowbench.results import Table

Commands = tuple[list[str], list[str]]


def pair(data: Path, name: str) -> list[Path]:
    return [data / f"{name}_{mate}.fq" for mate in (1, 2)]


def aligning(peer: str, genome: Path, reads: list[Path], length: int = 150) -> Commands:
    own, other = (aligner.ready(genome, 2, length) + list(map(str, reads)) for aligner in ALIGNERS if aligner.name in ("burrow", peer))
    return own, other


def indexing(genome: Path, work: Path) -> Commands:
    return [BURROW, "index", "-t2", str(genome), "-p", str(work / "own")], ["minibwa", "index", "-t2", str(genome), str(work / "peer")]


def repeated(folder: Path, times: int, work: Path) -> list[Path]:
    files = [work / f"{folder.name}_{mate}.fq.gz" for mate in (1, 2)]
    for mate, file in enumerate(files, 1):
        file.write_bytes((folder / f"reads_{mate}.fq.gz").read_bytes() * times)
    return files


def relative(data: Path, real: Path) -> Path:
    genome = data / "shigella-ecoli536.fa"
    if not genome.exists():
        gunzip(real / "shigella/ecoli536.fa.gz", genome)
    return genome


def plate(genome: Path, reads: Path, work: Path) -> Commands:
    """Each run starts with no results, so that none is passed over."""
    names = [f"s{sample}" for sample in range(48)]
    rows = [[name, "1", *(str(shutil.copy(reads / f"reads_{mate}.fq.gz", work / f"{name}_{mate}.fq.gz")) for mate in (1, 2))] for name in names]
    (work / "sheet.csv").write_text("\n".join(map(",".join, [["sample", "lane", "reads", "mates"], *rows])))
    own, peer = aligning("minibwa", genome, [])
    loop = f'for s in {{0..47}}; do {shlex.join(peer)} "$0"/s${{s}}_[12].fq.gz | samtools sort -@2 --write-index -o "$0/s$s.bam"; done'
    once = f'rm -rf "$0/out"; exec {shlex.join(own)} --sheet "$0/sheet.csv" -o "$0/out"'
    return ["bash", "-c", once, str(work)], ["bash", "-eo", "pipefail", "-c", loop, str(work)]


def jobs(data: Path, work: Path, real: Path) -> dict[str, tuple[str, str, Callable[[], Commands]]]:
    """The title, the peer and the commands of each."""
    chr_x, shigella = data / "chrX.fa", real / "shigella"
    synthetic: dict[str, tuple[str, str, Callable[[], Commands]]] = {
        "field1m": ("1,000,000 pairs of `field`, gzipped", "strobealign", lambda: aligning("strobealign", chr_x, million_pairs(data))),
        "wgs": ("`wgs`", "strobealign", lambda: aligning("strobealign", chr_x, pair(data, "wgs"))),
        "hard": ("`hard`", "strobealign", lambda: aligning("strobealign", chr_x, pair(data, "hard"), 100)),
        "crowded": ("`field` on `crowded`", "minibwa", lambda: aligning("minibwa", crowded_genome(data), pair(data, "field"))),
        "short36": ("50,000 single reads of 36 bases", "bwa", lambda: aligning("bwa", chr_x, pair(data, "short36")[:1])),
        "index": ("Indexing chrX", "minibwa", lambda: indexing(chr_x, work)),
        "index-crowded": ("Indexing `crowded`", "minibwa", lambda: indexing(crowded_genome(data), work)),
    }
    return synthetic if not shigella.exists() else synthetic | {
        "foreign": ("Real: `foreign` on chrX, 4 times over", "minibwa", lambda: aligning("minibwa", chr_x, repeated(real / "foreign", 4, work))),
        "small": ("Real: `shigella` on *E. coli* 536", "minibwa", lambda: aligning("minibwa", relative(data, real), repeated(shigella, 1, work))),
        "shigella": ("The same, 40 times over", "minibwa", lambda: aligning("minibwa", relative(data, real), repeated(shigella, 40, work))),
        "plate": ("48 such samples to sorted BAMs, by `--sheet`", "a loop of minibwa and samtools", lambda: plate(relative(data, real), shigella, work)),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, default=DATA, help="the folder with the real sets shigella and foreign")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("jobs", nargs="*", help="default: all")
    options = parser.parse_args()
    make_standard_data(options.data)
    table = Table("races", ["Job", "Peer"], ["Burrow s", "Peer s", "Times as fast", "Burrow MB", "Peer MB"])
    with tempfile.TemporaryDirectory(dir=options.data) as folder:
        known = jobs(options.data, Path(folder).resolve(), options.real)
        for name in options.jobs or known:
            title, rival, make = known[name]
            commands = make()
            sides = list(zip(*([timed(command) for command in commands] for _ in range(options.rounds))))
            own, peer = (median(cost.wall_seconds for cost in costs) for costs in sides)
            peaks = (f"{max(cost.peak_megabytes for cost in costs):.0f}" for costs in sides)
            table.add([title, rival, f"{own:.1f}", f"{peer:.1f}", f"{peer / own:.2f}", *peaks])


if __name__ == "__main__":
    main()
