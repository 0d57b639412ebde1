"""Runs burrow pcr beside exonerate's ipcress on 1,000 primer pairs drawn from each genome, and compares the products."""
import argparse
import random
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, timed
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table

PAIRS, PRIMER, LONGEST = 1000, 20, 1000
COMPLEMENT = str.maketrans("ACGT", "TGCA")
TABLE = Table("primers", ["Genome", "Mismatches"], ["Products", "ipcress s", "Burrow s", "Times as fast"])


def draw_pairs(genome: Path, table: Path) -> None:
    """The last two columns are the sizes that ipcress allows."""
    bases = "".join(genome.read_text().splitlines()[1:]).upper()
    random.seed(7)
    drawn = (bases[at:at + random.randrange(100, 600)] for at in iter(lambda: random.randrange(len(bases) - 600), None))
    products = (product for product in drawn if "N" not in product)
    with table.open("w") as out:
        for number, product in zip(range(PAIRS), products):
            print(f"p{number}", product[:PRIMER], product[-PRIMER:][::-1].translate(COMPLEMENT), 2 * PRIMER, LONGEST, file=out)


def compare(genome: Path, mismatches: int, work: Path) -> None:
    table, out = work / "pairs.txt", work / "out"
    peer = timed(["ipcress", "-m", str(mismatches), "-S", "0", "-p", "false", "-M", "8000", str(table), str(genome)], out)
    theirs = sorted((row[2], row[5], row[3]) for row in map(str.split, out.read_text().splitlines()) if row[:1] == ["ipcress:"])
    cost = timed([BURROW, "pcr", "-t2", "-m", str(mismatches), "--max-size", str(LONGEST), str(genome), "-f", str(table)], out)
    ours = sorted((row[3], row[1], row[6]) for row in map(str.split, out.read_text().splitlines()))
    verdict = "the same" if ours == theirs else f"{len(set(ours) ^ set(theirs))} DIFFER"
    times = (peer.wall_seconds, cost.wall_seconds, peer.wall_seconds / cost.wall_seconds)
    TABLE.add([genome.stem, str(mismatches), f"{len(ours):,}, {verdict}", *(f"{figure:.1f}" for figure in times)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    data = parser.parse_args().data
    make_standard_data(data)
    with tempfile.TemporaryDirectory(dir=data) as folder:
        for genome in (data / "ecoli.fa", data / "chrX.fa"):
            timed([BURROW, "index", str(genome)])
            draw_pairs(genome, Path(folder) / "pairs.txt")
            for mismatches in (0, 1, 2):
                compare(genome, mismatches, Path(folder))


if __name__ == "__main__":
    main()
