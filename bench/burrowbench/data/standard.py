"""Makes the standard genomes and reads in a folder: about 1.8 GB, in 5 minutes. It keeps what is there.

usage: bench/run data standard DIR

It needs dwgsim. The genomes come from Debian's smalt-examples, vt-examples and ragout-examples.
"""
import gzip
import shutil
import subprocess
import sys
from pathlib import Path

from burrowbench.commands import tool

GENOMES = {
    "chrX.fa": ("smalt-examples", "smalt/test/data/hs37chrXtrunc.fa.gz"),
    "chr20.fa": ("vt-examples", "vt/examples/ref/20.fa.gz"),
    "plasmodium.fa": ("smalt-examples", "smalt/test/data/genome_1.fa.gz"),
    "ecoli.fa": ("ragout-examples", "ragout/examples/E.Coli/references/MG1655-K12.fasta.gz"),
    "dh1.fa": ("ragout-examples", "ragout/examples/E.Coli/references/DH1.fasta.gz"),
    "ecoli_contigs.fa": ("ragout-examples", "ragout/examples/E.Coli/mg1655_contigs.fasta.gz"),
}
CLEAN = "-1 150 -2 150 -d 400 -s 60 -e 0.002-0.01 -E 0.003-0.015"
NOISY = "-N 50000 -e 0.003-0.02 -E 0.005-0.03 -r 0.003 -R 0.2 -X 0.5 -y 0.005"
DWGSIM = {
    "wgs": f"-z 11 -N 1000000 {CLEAN} -r 0.001 -R 0.15 -X 0.5 -y 0.005 chrX.fa",
    "hard": "-z 12 -N 200000 -1 100 -2 100 -d 300 -s 80 -e 0.01-0.04 -E 0.01-0.06 -r 0.01 -R 0.3 -X 0.7 -y 0.01 chrX.fa",
    "calls": f"-z 13 -N 200000 {CLEAN} -r 0.002 -R 0.3 -X 0.8 -y 0 -x calls.bed chrX.fa",
    "short36": f"-z 14 -1 36 -2 36 -d 200 -s 30 {NOISY} chrX.fa",
    "short75": f"-z 15 -1 75 -2 75 -d 250 -s 50 {NOISY} chrX.fa",
    "long300": f"-z 16 -1 300 -2 300 -d 700 -s 80 {NOISY} chrX.fa",
    "at-rich": f"-z 17 -1 100 -2 100 -d 300 -s 50 {NOISY} plasmodium.fa",
    "contigs": f"-z 18 -1 150 -2 150 -d 400 -s 60 {NOISY} ecoli_contigs.fa",
    **{f"diverged{percent}": f"-z 4{percent} -N 100000 {CLEAN} -r 0.{percent} -R 0.1 -X 0.3 -H -y 0.005 ecoli.fa" for percent in ("00", "03", "08", "15")},
}
OWN = {
    "field": "field-reads chrX.fa field 200000 21",
    "field20": "field-reads chr20.fa field20 200000 31",
    "fieldcalls": "field-reads chrX.fa fieldcalls 200000 22 30000000 32000000",
    "satellite": "odd-reads .",
}


def debian_package(name: str, data: Path) -> Path:
    """The folder that holds its files."""
    folder = data / "deb" / name
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run(["apt-get", "download", "-qq", name], cwd=folder.parent, check=True)
        subprocess.run(["dpkg", "-x", *folder.parent.glob(f"{name}_*.deb"), folder], check=True)
    return folder


def gunzip(packed: Path, plain: Path) -> None:
    partial = plain.with_suffix(".part")
    with gzip.open(packed) as source, partial.open("wb") as target:
        shutil.copyfileobj(source, target)
    partial.rename(plain)


def make_standard_data(data: Path) -> None:
    for name, (package, file) in GENOMES.items():
        if not (data / name).exists():
            gunzip(debian_package(package, data) / "usr/share/doc" / file, data / name)
    (data / "calls.bed").write_text("X\t46000000\t48000000\n")
    (data / "fieldcalls.bed").write_text("X\t30000000\t32000000\n")
    for name, arguments in DWGSIM.items():
        if not (data / f"{name}_2.fq").exists():
            subprocess.run(["dwgsim", "-o", "1", *arguments.split(), name], cwd=data, stderr=subprocess.DEVNULL, check=True)
            for mate in (1, 2):
                gunzip(data / f"{name}.bwa.read{mate}.fastq.gz", data / f"{name}_{mate}.fq")
    for name, arguments in OWN.items():
        if not (data / f"{name}_2.fq").exists():
            subprocess.run(tool("data", *arguments.split()), cwd=data, check=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    make_standard_data(Path(sys.argv[1]).resolve())
