"""Runs the presets of burrow align beside minibwa, bwa aln and minimap2, which must be on PATH, on synthetic reads of chrX."""
import argparse
import subprocess
import tempfile
from pathlib import Path
from statistics import median

from burrowbench.aligners import BURROW, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table
from burrowbench.score.assay import against_peer, against_truth

BWA_ALN = 'bwa aln -t2 -l 1024 -n 0.01 -o 2 "$1" "$2" | bwa samse "$1" /dev/stdin "$2"'
TABLE = Table("assays", ["Reads", "Program"], ["Result", "Wall s", "Times as fast"])


def simulated(assay: str, count: int, seed: int, genome: Path) -> list[str]:
    stem = genome.parent / assay
    if not Path(f"{stem}.done").exists():
        subprocess.run([*tool("data", "assay-reads"), assay, genome, stem, str(count), str(seed)], check=True)
        Path(f"{stem}.done").touch()
    return sorted(map(str, genome.parent.glob(f"{assay}_?.fq")))


def indexed(command: list[str], mark: Path) -> None:
    if not mark.exists():
        timed(command)


def race(reads: str, commands: dict[str, list[str]], runs: int, sam: Path, has_truth: bool = True) -> None:
    """The peer comes first. Without a truth, its places stand for one."""
    seconds: dict[str, list[float]] = {name: [] for name in commands}
    outputs = {name: sam.with_suffix(f".{number}") for number, name in enumerate(commands)}
    for _ in range(runs):
        for name, command in commands.items():
            seconds[name].append(timed(command, outputs[name]).wall_seconds)
    peer = next(iter(commands))
    for name, output in outputs.items():
        with output.open() as lines, outputs[peer].open() as peers:
            result = against_truth(lines) if has_truth else against_peer(lines, peers)
        TABLE.add([reads, name, result, f"{median(seconds[name]):.1f}", f"{median(seconds[peer]) / median(seconds[name]):.1f}"])


def race_short(genome: Path, runs: int, sam: Path) -> None:
    fasta, align = str(genome), [BURROW, "align", "-t2"]
    indexed([BURROW, "index", "--bisulfite", fasta], Path(f"{genome}.burrow.bisulfite"))
    indexed(["minibwa", "index", "--meth", "-t2", fasta], Path(f"{genome}.meth.mbw"))
    indexed(["bwa", "index", fasta], Path(f"{genome}.sa"))
    reads = simulated("bisulfite", 500_000, 43, genome)
    commands = {"minibwa map --meth": ["minibwa", "map", "--meth", "-t2", fasta, *reads], "burrow --bisulfite": [*align, "--bisulfite", fasta, *reads]}
    race("500,000 bisulfite pairs", commands, runs, sam)
    reads = simulated("damaged", 500_000, 41, genome)
    commands = {"bwa aln and samse": ["sh", "-c", BWA_ALN, "sh", fasta, *reads], "burrow -x short": [*align, "-x", "short", fasta, *reads]}
    race("500,000 damaged", commands, runs, sam)


def race_long(title: str, reads: str, preset: str, genome: Path, runs: int, sam: Path, has_truth: bool) -> None:
    minimizers = Path(f"{genome}.{preset}.mmi")
    indexed(["minimap2", "-x", preset, "-d", str(minimizers), str(genome)], minimizers)
    indexed([BURROW, "index", str(genome)], Path(f"{genome}.burrow"))
    commands = {
        f"minimap2 -ax {preset}": ["minimap2", "-t2", "-ax", preset, str(minimizers), reads],
        f"burrow -x {preset}": [BURROW, "align", "-t2", "-x", preset, str(genome), reads],
    }
    race(title, commands, runs, sam, has_truth)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--real", nargs=2, action="append", default=[], metavar=("PRESET", "READS"), help="adds long reads of chromosome 20")
    parser.add_argument("--only-long", action="store_true")
    options = parser.parse_args()
    make_standard_data(options.data)
    genome = options.data / "chrX.fa"
    with tempfile.TemporaryDirectory(dir=options.data) as folder:
        sam = Path(folder) / "out"
        if not options.only_long:
            race_short(genome, options.runs, sam)
        race_long("3,750 noisy", simulated("noisy", 3750, 42, genome)[0], "map-ont", genome, options.runs, sam, True)
        for preset, real in options.real:
            race_long(Path(real).name, real, preset, options.data / "chr20.fa", options.runs, sam, False)


if __name__ == "__main__":
    main()
