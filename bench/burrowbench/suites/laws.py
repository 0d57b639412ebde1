"""Counts the real reads that break each law of `score laws`. docs/benchmarks.md names the sets in --real DIR."""
import argparse
from pathlib import Path

from burrowbench.aligners import BURROW
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table
from burrowbench.score.laws import broken_laws
from burrowbench.suites.real_reads import mates

FIGURES = ["sure", "twin", "gapped", "mirror", "tail", "order"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, required=True)
    options = parser.parse_args()
    make_standard_data(options.data)
    real = options.real
    table = Table("laws", ["Real reads"], [figure.capitalize() for figure in FIGURES])
    for title, files, flags in (
        ("HLA", [real / "hla/ref.fa.gz", *mates(real / "hla")], ""),
        ("*Shigella* on *Salmonella*", [real / "shigella/salmonella.fa.gz", *mates(real / "shigella")], ""),
        ("*Shigella* on *E. coli* 536, single", [real / "shigella/ecoli536.fa.gz", real / "shigella/reads_1.fq.gz"], ""),
        ("Nanopore of *E. coli*", [options.data / "ecoli.fa", real / "nanopore-ecoli/reads.fq.gz"], "-x map-ont"),
        ("Bisulfite", [real / "bisulfite/ref.fa.gz", *mates(real / "bisulfite")], "--bisulfite"),
        ("Yeast RNA, single", [real / "rna-yeast/ref.fa.gz", real / "rna-yeast/ref1_1.fq.gz"], "-x splice:sr"),
        ("*Arabidopsis* RNA", [real / "rna-arabidopsis/ref.fa.gz", *mates(real / "rna-arabidopsis")], "-x splice:sr"),
        ("Direct RNA", [real / "rna-direct/ref.fa.gz", real / "rna-direct/reads.fq.gz"], "-x splice"),
    ):
        broken = broken_laws([str(file) for file in files], [BURROW, "align", *flags.split()])
        table.add([title, *(f"{broken[figure]:,}" for figure in FIGURES)])


if __name__ == "__main__":
    main()
