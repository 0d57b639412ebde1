"""Measures genomes, and makes the large synthetic inputs where they are missing."""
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


def million_pairs(data: Path) -> list[Path]:
    """A million pairs like field, as gzip packs them by default."""
    files = [data / f"field1m_{mate}.fq.gz" for mate in (1, 2)]
    if not files[1].exists():
        subprocess.run([HERE / "make-field-reads", "chrX.fa", "field1m", "1000000", "7"], cwd=data, check=True)
        subprocess.run(["gzip", "field1m_1.fq", "field1m_2.fq"], cwd=data, check=True)
    return files
