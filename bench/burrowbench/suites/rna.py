"""Aligns RNA beside STAR, HISAT2 and minimap2, which must be on PATH with samtools and featureCounts.

--real DIR has rna-human/exons.bed, from which pairs are simulated, and the real sets that docs/benchmarks.md names.
"""
import argparse
import gzip
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from itertools import pairwise
from pathlib import Path
from statistics import median

from burrowbench.aligners import BURROW, Cost, lines_of_pipe, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import gunzip, make_standard_data
from burrowbench.results import Table
from burrowbench.score.rna import score

SYNTHETIC = Table("rna-synthetic", ["Genome", "Program"], ["Placed %", "Wrong at 10+", "Spliced exactly %", "False introns", "Wall s", "Peak MB"])
REAL = Table("rna-real", ["Reads", "Figure"], ["Burrow", "Peer"])
SHORT = [BURROW, "align", "-t2", "-x", "splice:sr"]

Intron = tuple[int, int]


def introns_by_read(sam: Path) -> dict[str, list[Intron]]:
    """Of the mapped primary records. The genome has one contig."""
    found: dict[str, list[Intron]] = defaultdict(list)
    for line in lines_of_pipe('samtools view -F 0x904 "$1"', sam):
        name, _, _, position, _, cigar, _ = line.split("\t", 6)
        own, at = found[name], int(position) - 1
        for size, kind in re.findall(r"(\d+)([MDN=X])", cigar):
            own += [(at, at + int(size))] * (kind == "N")
            at += int(size)
    return dict(found)


def introns(sam: Path) -> Counter[Intron]:
    return Counter(intron for found in introns_by_read(sam).values() for intron in found)


def annotated_introns(gtf: Path) -> set[Intron]:
    exons: dict[str, list[Intron]] = defaultdict(list)
    with gzip.open(gtf, "rt") as rows:
        for cells in (row.split("\t") for row in rows if "\texon\t" in row):
            exons[cells[8].split('transcript_id "')[1].split('"')[0]].append((int(cells[3]) - 1, int(cells[4])))
    return {(one[1], other[0]) for own in exons.values() for one, other in pairwise(sorted(own))}


def peers(fasta: Path, reads: list[str], work: Path, prefix_bases: int) -> dict[str, list[str]]:
    """Their commands, once their indexes are there."""
    star = Path(f"{fasta}.star")
    if not (star / "SA").exists():
        timed(["STAR", "--runMode", "genomeGenerate", "--runThreadN", "2", "--genomeDir", str(star), "--genomeFastaFiles", str(fasta),
               "--genomeSAindexNbases", str(prefix_bases), "--outFileNamePrefix", f"{work}/"])
    if not Path(f"{fasta}.1.ht2").exists():
        timed(["hisat2-build", "-p2", str(fasta), str(fasta)])
    return {
        "HISAT2": ["hisat2", "-p2", "-x", str(fasta), "-1", reads[0], "-2", reads[1]],
        "STAR, two passes": ["STAR", "--runThreadN", "2", "--genomeDir", str(star), "--twopassMode", "Basic", "--outSAMunmapped", "Within",
                             "--outStd", "SAM", "--outFileNamePrefix", f"{work}/{fasta.stem}.", "--readFilesIn", *reads],
    }


def synthetic(fasta: Path, exons: Path, runs: int, work: Path) -> None:
    stem = fasta.with_name(f"rna-{fasta.stem}")
    reads = [f"{stem}_{mate}.fq" for mate in (1, 2)]
    if not Path(reads[1]).exists():
        subprocess.run(tool("data", "rna-reads", fasta, exons, stem, "500000", "31"), check=True)
    if not Path(f"{fasta}.burrow").exists():
        timed([BURROW, "index", str(fasta)])
    commands = {"Burrow": [*SHORT, str(fasta), *reads], "Burrow with the GTF": [*SHORT, "--gtf", f"{stem}.gtf", str(fasta), *reads]}
    commands |= peers(fasta, reads, work, 12)
    all_costs: dict[str, list[Cost]] = defaultdict(list)
    for run in range(runs):
        for name, command in commands.items():
            if run == 0 or "STAR" not in name:
                all_costs[name].append(timed(command, work / f"{name}.sam"))
    for name, costs in all_costs.items():
        with (work / f"{name}.sam").open() as lines:
            got = score(lines)
        SYNTHETIC.add([fasta.stem, name, f"{got['placed_percent']:.2f}", str(got["q10_wrong"]), f"{got['spliced_percent']:.1f}", str(got["false_introns"]),
                       f"{median(cost.wall_seconds for cost in costs):.1f}", f"{costs[0].peak_megabytes:.0f}"])


def dropseq(fasta: Path, bam: Path, work: Path) -> None:
    lines_of_pipe('samtools fastq -n "$1" >"$2"', bam, work / "drop.fq")
    theirs = introns_by_read(bam)
    for name, command in ("Burrow", [*SHORT, str(fasta), f"{work}/drop.fq"]), ("HISAT2", ["hisat2", "-x", str(fasta), "-U", f"{work}/drop.fq"]):
        timed(command, work / f"{name}.sam")
    both = [introns_by_read(work / f"{name}.sam") for name in ("Burrow", "HISAT2")]
    same = [str(sum(own.get(name) == found for name, found in theirs.items() if found)) for own in both]
    extra = [str(sum(bool(own.get(name)) for name, found in theirs.items() if not found)) for own in both]
    REAL.add(["Drop-seq, beside HISAT2", f"Reads with the given introns, of {sum(map(bool, theirs.values()))}", *same])
    REAL.add(["Drop-seq, beside HISAT2", "Reads with an intron where none is given", *extra])


def pombe(folder: Path, work: Path) -> None:
    for name in "ref.fa", "genes.gff3", "reads_1.fq", "reads_2.fq":
        gunzip(folder / f"{name}.gz", work / name)
    fasta, reads = work / "ref.fa", [f"{work}/reads_{mate}.fq" for mate in (1, 2)]
    found = []
    for command in [[*SHORT, str(fasta), *reads], *peers(fasta, reads, work, 8).values()]:
        timed(command, work / "out.sam")
        found.append(set(introns(work / "out.sam")))
    shared = found[1] & found[2]
    REAL.add(["*S. pombe*", "Junctions of those that both STAR and HISAT2 find", str(len(found[0] & shared)), str(len(shared))])
    alone = found[0] - found[1] - found[2], found[2] - found[0] - found[1]
    REAL.add(["*S. pombe*", "Junctions that the other two lack, beside STAR", *(str(len(own)) for own in alone)])
    timed([*SHORT, str(fasta), *reads, "--gtf", f"{work}/genes.gff3", "--gene-counts", f"{work}/genes.tsv", "-o", f"{work}/out.bam"])
    timed(["featureCounts", "-p", "--countReadPairs", "-g", "Parent", "-a", f"{work}/genes.gff3", "-o", f"{work}/peer.tsv", f"{work}/out.bam"])
    ours = {cells[0]: cells[1] for cells in map(str.split, (work / "genes.tsv").read_text().splitlines()[4:])}
    theirs = {cells[0].removeprefix("m."): cells[-1] for cells in map(str.split, (work / "peer.tsv").read_text().splitlines()[2:])}
    REAL.add(["*S. pombe*", "Genes with the count of featureCounts", str(len(ours.items() & theirs.items())), str(len(theirs))])


def direct(folder: Path, work: Path) -> None:
    fasta, reads = work / "direct.fa", str(folder / "reads.fq.gz")
    gunzip(folder / "ref.fa.gz", fasta)
    known, counts = annotated_introns(folder / "genes.gtf.gz"), []
    for command in [BURROW, "align", "-x", "splice"], ["minimap2", "-ax", "splice", "-uf", "-k14"]:
        timed([*command, str(fasta), reads], work / "out.sam")
        counts.append(introns(work / "out.sam"))
    for figure, wanted in ("Introns of reads that are annotated", True), ("Other introns of reads", False):
        REAL.add(["Direct RNA, beside minimap2", figure, *(str(sum(n for intron, n in own.items() if (intron in known) == wanted)) for own in counts)])


def spike_ins(folder: Path, work: Path) -> None:
    fasta, reads, genes = work / "sirv.fa", str(folder / "reads.fq.gz"), folder / "genes.gtf.gz"
    gunzip(folder / "ref.fa.gz", fasta)
    known = annotated_introns(genes)
    for title, flags in ("no annotation", ()), ("annotated", ("--gtf", str(genes))):
        timed([BURROW, "align", "-x", "splice", *flags, str(fasta), reads], work / "out.sam")
        counts = introns(work / "out.sam")
        for figure, wanted in ("True introns of reads", True), ("False introns of reads", False):
            REAL.add([f"SIRV cDNA, {title}", figure, str(sum(n for intron, n in counts.items() if (intron in known) == wanted)), ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--real", type=Path, required=True)
    parser.add_argument("--runs", type=int, default=3, help="0 leaves out the synthetic sets")
    options = parser.parse_args()
    make_standard_data(options.data)
    with tempfile.TemporaryDirectory(dir=options.data) as folder:
        for genome in ("chr20.fa", "chrX.fa") if options.runs else ():
            synthetic(options.data / genome, options.real / "rna-human/exons.bed", options.runs, Path(folder))
        peers(options.data / "chr20.fa", ["", ""], Path(folder), 12)
        dropseq(options.data / "chr20.fa", options.real / "rna-human/dropseq.bam", Path(folder))
        pombe(options.real / "rna-pombe", Path(folder))
        direct(options.real / "rna-direct", Path(folder))
        spike_ins(options.real / "rna-sirv", Path(folder))


if __name__ == "__main__":
    main()
