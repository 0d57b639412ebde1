"""Measures genomes, and makes the large synthetic ones where they are missing."""
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def made(fasta: Path, maker: list[str | Path]) -> Path:
    if not fasta.exists():
        partial = fasta.with_suffix(".part")
        subprocess.run([*maker, partial], check=True)
        partial.rename(fasta)
    return fasta


def large_genome(data: Path) -> Path:
    return made(data / "large.fa", ["java", HERE / "MakeLargeGenome.java", data / "chrX.fa"])


def crowded_genome(data: Path) -> Path:
    return made(data / "crowded.fa", ["java", "-Xmx6g", HERE / "MakeCrowdedGenome.java", data / "chrX.fa"])


def plant_draft(data: Path) -> Path:
    return made(data / "plant.fa", [sys.executable, HERE / "make-plant-draft"])


def bases_of(fasta: Path) -> int:
    with fasta.open() as lines:
        return sum(len(line.rstrip()) for line in lines if line[0] != ">")
