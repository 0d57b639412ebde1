"""Measures genomes, and makes the large synthetic inputs where they are missing."""
import subprocess
from collections.abc import Sequence
from pathlib import Path

from burrowbench.commands import PACKAGE, tool


def made(fasta: Path, maker: Sequence[str | Path]) -> Path:
    if not fasta.exists():
        partial = fasta.with_suffix(".part")
        subprocess.run([*maker, partial], check=True)
        partial.rename(fasta)
    return fasta


def large_genome(data: Path) -> Path:
    return made(data / "large.fa", ["java", PACKAGE / "data/MakeLargeGenome.java", data / "chrX.fa"])


def crowded_genome(data: Path) -> Path:
    return made(data / "crowded.fa", ["java", "-Xmx6g", PACKAGE / "data/MakeCrowdedGenome.java", data / "chrX.fa"])


def plant_draft(data: Path) -> Path:
    return made(data / "plant.fa", tool("data", "plant-draft"))


def bases_of(fasta: Path) -> int:
    with fasta.open() as lines:
        return sum(len(line.rstrip()) for line in lines if line[0] != ">")


def million_pairs(data: Path) -> list[Path]:
    """A million pairs like field, as gzip packs them by default."""
    files = [data / f"field1m_{mate}.fq.gz" for mate in (1, 2)]
    if not files[1].exists():
        subprocess.run(tool("data", "field-reads", "chrX.fa", "field1m", "1000000", "7"), cwd=data, check=True)
        subprocess.run(["gzip", "field1m_1.fq", "field1m_2.fq"], cwd=data, check=True)
    return files
