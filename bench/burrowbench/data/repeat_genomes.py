"""Writes the synthetic genomes of 50 Mbp that are worst for sorting suffixes.

usage: bench/run data repeat-genomes DIR, where DIR holds chrX.fa and ecoli.fa
"""
import random
import sys
from collections.abc import Callable
from pathlib import Path

LENGTH = 50_000_000


def bases_of(fasta: Path) -> str:
    return "".join(fasta.read_text().splitlines()[1:]).upper().replace("N", "")


def mutated(bases: str, rate: float) -> str:
    letters = list(bases)
    for _ in range(round(rate * len(bases))):
        letters[random.randrange(len(bases))] = random.choice("ACGT")
    return "".join(letters)


def satellite(_: Path) -> list[str]:
    """Copies of a higher-order unit of 12 monomers, each copy a slightly changed one of the last."""
    monomer = "".join(random.choices("ACGT", k=171))
    units = ["".join(mutated(monomer, 0.2) for _ in range(12))]
    while len(units) * len(units[0]) < LENGTH:
        units.append(mutated(units[-1], 0.0005))
    return ["".join(units)]


def duplications(folder: Path) -> list[str]:
    bases = bases_of(folder / "chrX.fa")
    starts = [1_000_000 * random.randrange(10) for _ in range(LENGTH // 2_000_000)]
    return ["".join(bases[start:start + 2_000_000] for start in starts)]


def strains(folder: Path) -> list[str]:
    return [bases_of(folder / "ecoli.fa")[: LENGTH // 100]] * 100


def fibonacci(_: Path) -> list[str]:
    shorter, word = "A", "AC"
    while len(word) < LENGTH:
        shorter, word = word, word + shorter
    return [word[:LENGTH]]


GENOMES: dict[str, Callable[[Path], list[str]]] = {
    "satellite-array": satellite,
    "duplications": duplications,
    "hundred-copies": strains,
    "one-letter": lambda _: ["A" * LENGTH],
    "fibonacci": fibonacci,
}

if __name__ == "__main__":
    data = Path(sys.argv[1])
    for name, make in GENOMES.items():
        if not (data / f"{name}.fa").exists():
            random.seed(name)
            (data / f"{name}.fa").write_text("".join(f">c{i}\n{bases}\n" for i, bases in enumerate(make(data))))
