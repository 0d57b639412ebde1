"""Makes the synthetic genome of human size."""
import subprocess
from pathlib import Path


def large_genome(data: Path) -> Path:
    fasta, partial = data / "large.fa", data / "large.part"
    if not fasta.exists():
        maker = Path(__file__).resolve().parent / "MakeLargeGenome.java"
        subprocess.run(["java", maker, data / "chrX.fa", partial], check=True)
        partial.rename(fasta)
    return fasta
