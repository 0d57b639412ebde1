"""Aligns real reads with Burrow and the peers that are on PATH, and prints each one's figures as a table.

The two viruses come from Debian's gasic-examples and iva. docs/benchmarks.md says what the other sets are and
how their folder is laid out; those that it lacks are left out. Needs samtools and bcftools.
"""
import argparse
import gzip
import json
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from burrowbench.aligners import ALIGNERS, Aligner, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import debian_package, make_standard_data
from burrowbench.results import Table
from burrowbench.score.snvs import snv_errors


@dataclass(frozen=True)
class RealSet:
    title: str
    reference: Path
    reads: list[Path]
    score: Callable[[Path], str]


def confident_reads(sam: Path) -> str:
    return f"{int(subprocess.check_output(['samtools', 'view', '-c', '-F', '0x900', '-q', '30', sam])):,}"


def calls(folder: Path) -> Callable[[Path], str]:
    return lambda sam: "{missed} / {outside}".format(**snv_errors(folder, sam))


def placements(table: Path) -> Callable[[Path], str]:
    def score(sam: Path) -> str:
        with sam.open() as records:
            return "{right_20:,} / {wrong_20:,}".format(**json.loads(subprocess.check_output(tool("score", "loci", table), stdin=records)))

    return score


def mates(folder: Path) -> list[Path]:
    return [folder / f"reads_{mate}.fq.gz" for mate in (1, 2)]


def real_sets(real: Path, data: Path) -> list[RealSet]:
    bee = debian_package("gasic-examples", data) / "usr/share/doc/gasic/examples"
    hiv = debian_package("iva", data) / "usr/lib/python3/dist-packages/iva/test_run_data"
    hla, shigella = real / "hla", real / "shigella"
    return [
        RealSet("HLA: SNVs missed / calls outside the truth", hla / "ref.fa.gz", mates(hla), calls(hla)),
        RealSet("HLA: right / wrong", hla / "ref.fa.gz", mates(hla), placements(hla / "places.tsv.gz")),
        *(
            RealSet(f"*Shigella* on {title}: right / wrong", shigella / f"{name}.fa.gz", mates(shigella), placements(shigella / f"{name}.places.tsv.gz"))
            for name, title in (("salmonella", "*Salmonella*"), ("ecoli536", "*E. coli* 536"))
        ),
        RealSet("HIV: MAPQ 30+", hiv / "reference.fasta", mates(hiv), confident_reads),
        RealSet("Bee virus: MAPQ 30+", bee / "genomes/dwv.fasta.gz", [bee / "reads/SRR059298_subset.fastq.gz"], confident_reads),
        RealSet("Mouse ChIP: MAPQ 30+", real / "umi-chip/ref.fa.gz", mates(real / "umi-chip"), confident_reads),
        *(RealSet(f"Whole genome on {name}: MAPQ 30+", data / f"{name}.fa", mates(real / "foreign"), confident_reads) for name in ("chrX", "chr20")),
    ]


def figure(aligner: Aligner, reads: RealSet, data: Path) -> str:
    reference, sam = reads.reference, data / "scored.sam"
    if reference.parent != data:  # The indexes go beside a plain copy.
        text = reference.read_bytes()
        reference = data / f"{reference.parent.name}-{reference.name.removesuffix('.gz')}"
        if not reference.exists():
            reference.write_bytes(gzip.decompress(text) if reads.reference.suffix == ".gz" else text)
    timed([*aligner.ready(reference, 2, 150), *map(str, reads.reads)], sam)
    return reads.score(sam)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, default=DATA, help="the folder with hla, shigella, umi-chip and foreign")
    parser.add_argument("--peers", nargs="*", choices=[aligner.name for aligner in ALIGNERS[1:]])
    options = parser.parse_args()
    make_standard_data(options.data)
    aligners = [ALIGNERS[0], *(peer for peer in ALIGNERS[1:] if peer.is_installed() and (options.peers is None or peer.name in options.peers))]
    table = Table("real-reads", ["Real reads"], [aligner.name for aligner in aligners])
    for reads in real_sets(options.real, options.data):
        if reads.reads[0].exists():
            table.add([reads.title, *(figure(aligner, reads, options.data) for aligner in aligners)])


if __name__ == "__main__":
    main()
