"""The synthetic libraries that the MAPQ model is fitted on, and the truth of their reads.

No accuracy is reported on these genomes with these seeds, and no real read is among them.
"""
import gzip
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from burrowbench.commands import tool

STRAINS = "deb/ragout-examples/usr/share/doc/ragout/examples"
# How far a right read may start from its origin; and from where the nearest one-to-one alignment of two strains puts it.
SLACK, STRAIN_SLACK = 20, 2000


@dataclass(frozen=True)
class Library:
    """Reads of `source`, aligned to `reference`. No `dwgsim` options mean field reads.

    `divergence` is given to the aligner, which otherwise learns it. `weight` is how much each read counts.
    """

    name: str
    source: str
    reference: str
    pairs: int
    dwgsim: str = ""
    weight: float = 1
    divergence: str = ""

    def is_of_a_relative(self) -> bool:
        return "/" in self.source


@dataclass(frozen=True)
class Placement:
    """Where the aligner put a read: 0-based and half-open, with the clip on its left."""

    name: str
    mate: int
    contig: str
    start: int
    end: int
    reverse: int
    clip: int


def diverged(percent: float, length: int = 150) -> str:
    shape = f"-1 {length} -2 {length} -d {100 + 2 * length} -s 60"
    return f"{shape} -e 0.001-0.005 -E 0.001-0.01 -r {percent / 100} -R 0.1 -X 0.4 -H -y 0.01"


NOISY = "-e 0.003-0.02 -E 0.005-0.03 -r 0.003 -R 0.2 -X 0.5 -y 0.005"
HARD = "-1 100 -2 100 -d 300 -s 80 -e 0.01-0.04 -E 0.01-0.06 -r 0.01 -R 0.3 -X 0.7 -y 0.01"
CLEAN = "-1 150 -2 150 -d 400 -s 60 -e 0.002-0.01 -E 0.003-0.015 -r 0.001 -y 0"
LONG = "-1 800 -2 300 -d 2000 -s 100 -e 0.005 -E 0.005 -r 0.08 -H -q I -y 0"
LIBRARIES = (
    # Samples that are close to their reference.
    Library("field", "chr20.fa", "chr20.fa", 500_000),
    Library("hard", "chr20.fa", "chr20.fa", 150_000, HARD),
    Library("clean", "chr20.fa", "chr20.fa", 150_000, CLEAN),
    Library("short", "chr20.fa", "chr20.fa", 150_000, f"-1 36 -2 36 -d 200 -s 30 {NOISY}"),
    Library("flat", "chr20.fa", "chr20.fa", 50_000, f"-1 75 -2 75 -d 250 -s 50 -q I {NOISY}"),
    Library("tags", "dh1.fa", "dh1.fa", 30_000, f"-1 32 -2 32 -d 200 -s 30 {NOISY}"),
    # In such a sample, stretches that the reference lacks, and islands where it differs. The weights favour
    # the islands, since a variant that is lost there is never noticed, and a false one can be filtered.
    Library("foreign", "chrX.fa", "chr20.fa", 60_000, weight=0.003, divergence="0.2"),
    Library("island3", "chr20.fa", "chr20.fa", 20_000, diverged(3), divergence="0.2"),
    Library("island8", "chr20.fa", "chr20.fa", 20_000, diverged(8), weight=0.5, divergence="0.2"),
    # Samples that differ throughout.
    Library("long", "chr20.fa", "chr20.fa", 3_000, LONG),
    Library("wild2", "chr20.fa", "chr20.fa", 40_000, diverged(2, 100)),
    Library("wild6", "chr20.fa", "chr20.fa", 40_000, diverged(6)),
    Library("wild12", "chr20.fa", "chr20.fa", 20_000, diverged(12)),
    Library("coli4", "dh1.fa", "dh1.fa", 30_000, diverged(4, 50)),
    Library("coli9", "dh1.fa", "dh1.fa", 30_000, diverged(9, 100)),
    Library("coli15", "dh1.fa", "dh1.fa", 30_000, diverged(15)),
    # Real relatives, which also differ in their genes and repeats. Some are mutated further.
    Library("cholerae", "V.Cholerae/O395", "V.Cholerae/H1", 30_000, diverged(0), weight=0.3),
    Library("aureus", "S.Aureus/RF122", "S.Aureus/COL", 30_000, diverged(0, 100), weight=0.3),
    Library("pylori", "H.Pylori/G27", "H.Pylori/ELS37", 30_000, diverged(0), weight=0.3),
    Library("pylori6", "H.Pylori/Gambia94_24", "H.Pylori/SJM180", 30_000, diverged(6), weight=0.3),
    Library("aureus12", "S.Aureus/JKD6008", "S.Aureus/RF122", 30_000, diverged(12), weight=0.3),
)


def genome(name: str, data: Path) -> Path:
    """A FASTA of the standard data, or a strain of Debian's ragout-examples as SPECIES/STRAIN."""
    species, _, strain = name.partition("/")
    if not strain:
        return data / name
    fasta = data / f"{strain}.fa"
    if not fasta.exists():
        fasta.write_bytes(gzip.decompress((data / STRAINS / species / "references" / f"{strain}.fasta.gz").read_bytes()))
    return fasta


def simulate(library: Library, data: Path) -> list[Path]:
    stem, seed = data / f"fit-{library.name}", str(101 + LIBRARIES.index(library))
    source, pairs = genome(library.source, data), str(library.pairs)
    if library.dwgsim:
        files = [Path(f"{stem}.bwa.read{mate}.fastq.gz") for mate in (1, 2)]
        command = ["dwgsim", "-o", "1", "-z", seed, "-N", pairs, *library.dwgsim.split(), str(source), str(stem)]
    else:
        files = [Path(f"{stem}_{mate}.fq") for mate in (1, 2)]
        command = tool("data", "field-reads", source, stem, pairs, seed)
    if not files[1].exists():
        subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
        Path(f"{stem}.mutations.txt").unlink(missing_ok=True)
        Path(f"{stem}.mutations.vcf").unlink()
    return files


def dwgsim_origin(read: Placement) -> tuple[str, int, int]:
    """The contig, the start and the strand in its name. A read of random bases has no contig."""
    truth = read.name.rsplit("_", 9)
    return truth[0] if truth[5 + read.mate] == "0" else "", int(truth[1 + read.mate]) - 1, int(truth[3 + read.mate])


def is_at_origin(read: Placement) -> bool:
    contig, start, reverse = dwgsim_origin(read)
    return (contig, reverse) == (read.contig, read.reverse) and abs(read.start - read.clip - start) <= SLACK


def is_on_field_stretch(read: Placement) -> bool:
    words = (word for word in read.name.split("|")[2 + read.mate].split(",") if word and word[0] != "g")
    stretches = (map(int, word.split("-")) for word in words)
    return any(left < read.end and read.start < right and strand == read.reverse for left, right, strand in stretches)


def lifted_truth(library: Library, data: Path) -> Callable[[Placement], bool]:
    """A read is right where MUMmer's one-to-one alignments of the two genomes put it, or its neighbourhood."""
    stem = data / f"fit-{library.name}"
    one_to_one = Path(f"{stem}.1delta")
    if not one_to_one.exists():
        genomes = genome(library.reference, data), genome(library.source, data)
        subprocess.run(["nucmer", "--maxmatch", "-p", stem, *genomes], check=True, stderr=subprocess.DEVNULL)
        one_to_one.write_bytes(subprocess.check_output(["delta-filter", "-1", f"{stem}.delta"]))
    blocks: dict[tuple[str, int], list[tuple[str, int, int, int, int]]] = {}
    for row in map(str.split, subprocess.check_output(["show-coords", "-T", "-H", one_to_one], text=True).splitlines()):
        left, right, first, last = map(int, row[:4])
        for window in range(min(first, last) // STRAIN_SLACK - 1, max(first, last) // STRAIN_SLACK + 2):
            blocks.setdefault((row[-1], window), []).append((row[-2], left, right, first, last))

    def is_right(read: Placement) -> bool:
        source, start, reverse = dwgsim_origin(read)
        return any(
            (contig, reverse ^ (last < first)) == (read.contig, read.reverse)
            and abs(left + (right - left) * (start - first) / (last - first) - read.start) <= STRAIN_SLACK
            for contig, left, right, first, last in blocks.get((source, start // STRAIN_SLACK), [])
        )

    return is_right


def truth_of(library: Library, data: Path) -> Callable[[Placement], bool]:
    """Tells whether a read is placed right."""
    if library.source == library.reference:
        return is_at_origin if library.dwgsim else is_on_field_stretch
    return lifted_truth(library, data) if library.is_of_a_relative() else lambda read: False
