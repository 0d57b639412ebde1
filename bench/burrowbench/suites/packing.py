"""Runs burrow pack beside gzip, bzip2 and xz, and checks that unpack gives the bytes back."""
import argparse
import filecmp
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, Cost, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import bases_of
from burrowbench.results import Table

TABLE = Table("packing", ["File", "Command"], ["Result", "Wall s", "Peak MB"])


def report(fasta: Path, command: str, result: str, cost: Cost) -> None:
    TABLE.add([fasta.stem, command, result, f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"])


def compare(fasta: Path, work: Path, peers: list[str], budgets: list[str]) -> None:
    packed, unpacked, bases = work / "packed", work / "unpacked", bases_of(fasta)
    commands = {f"{peer} -9": [peer, "-9c", str(fasta)] for peer in peers}
    commands |= {f"burrow pack --memory {budget}": [BURROW, "pack", "-t2", "--memory", budget, str(fasta), "-o", "-"] for budget in budgets}
    for name, command in commands.items():
        cost = timed(command, packed)
        report(fasta, name, f"{8 * packed.stat().st_size / bases:.2f} bits a base", cost)
    cost = timed([BURROW, "unpack", "-t2", str(packed)], unpacked)
    verdict = "the same" if filecmp.cmp(fasta, unpacked, shallow=False) else "DIFFERENT"
    report(fasta, "burrow unpack", f"{fasta.stat().st_size / 1e6 / cost.wall_seconds:.0f} MB/s, {verdict}", cost)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("files", type=Path, nargs="*", help="more FASTA files to pack")
    options = parser.parse_args()
    data = options.data
    make_standard_data(data)
    timed([BURROW, "--version"])  # It may have to build itself.
    with tempfile.TemporaryDirectory(dir=data) as folder:
        relatives = Path(folder) / "ecoli+dh1.fa"
        relatives.write_bytes((data / "ecoli.fa").read_bytes() + (data / "dh1.fa").read_bytes())
        compare(relatives, Path(folder), ["gzip", "bzip2", "xz"], ["1G"])
        for other in options.files:
            compare(other, Path(folder), ["xz"], ["1G"])
        compare(data / "chrX.fa", Path(folder), ["bzip2"], ["300M", "1G"])


if __name__ == "__main__":
    main()
