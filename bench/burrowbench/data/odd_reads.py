"""Writes the synthetic pairs that make aligners slow: poly-G, microsatellite and satellite reads.

usage: bench/run data odd-reads DIR, where DIR holds chrX.fa
"""
import random
import sys
from collections.abc import Callable
from pathlib import Path

PAIRS, LENGTH, INSERT, ERROR_RATE = 10_000, 150, 400, 0.01
MOTIFS = ("A", "AC", "AG", "AT", "AAT", "CAG", "AAAG", "AGAT", "AATGG", "TTAGGG")
# Alpha satellite on both sides of the centromere of GRCh37's chromosome X.
SATELLITES = (range(58_565_000, 58_581_000), range(61_683_000, 61_720_000))
COMPLEMENT = str.maketrans("ACGT", "TGCA")


def with_errors(bases: str) -> str:
    return "".join(random.choice("ACGT") if random.random() < ERROR_RATE else base for base in bases)


def ends_of(fragment: str) -> tuple[str, str]:
    return fragment[:LENGTH], fragment[-LENGTH:].translate(COMPLEMENT)[::-1]


def write(folder: Path, name: str, draw: Callable[[], tuple[str, str]]) -> None:
    pairs = [draw() for _ in range(PAIRS)]
    for mate in (0, 1):
        records = (f"@{name}{i}\n{with_errors(pair[mate])}\n+\n{'I' * LENGTH}\n" for i, pair in enumerate(pairs))
        (folder / f"{name}_{mate + 1}.fq").write_text("".join(records))


def main(folder: Path) -> None:
    random.seed(19)
    genome = "".join((folder / "chrX.fa").read_text().splitlines()[1:]).upper()

    def fragment_in(region: range) -> str:
        start = random.choice(region)
        return genome[start:start + INSERT]

    def fading(bases: str) -> str:
        """A two-colour sequencer reads G once a cluster has gone dark."""
        return bases[: random.choice((0, random.randrange(LENGTH)))].ljust(LENGTH, "G")

    def poly_g() -> tuple[str, str]:
        first, second = ends_of(fragment_in(range(20_000_000, 30_000_000)))
        return fading(first), fading(second)

    write(folder, "poly-g", poly_g)
    write(folder, "microsatellite", lambda: ends_of((random.choice(MOTIFS) * INSERT)[:INSERT]))
    write(folder, "satellite", lambda: ends_of(fragment_in(random.choice(SATELLITES))))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
