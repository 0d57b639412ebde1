"""Checks that an aligner's SAM agrees with the reference and with itself.

usage: bench/run score sam REF.fa[.gz] < out.sam      (records of one template must be adjacent)

Covers what Picard's ValidateSamFile leaves out: MD, NM at ambiguous bases, TLEN, SA, gaps at the
ends of a CIGAR. Prints a count and one example for each kind of fault; exits 1 if there is any.
"""
import collections
import gzip
import itertools
import re
import sys
from collections.abc import Iterator

CIGAR_OP = re.compile(r"(\d+)([MIDNSHP=X])")


def read_reference(path: str) -> dict[str, str]:
    with open(path, "rb") as file:
        data = file.read()
    text = (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode()
    entries = (entry.partition("\n") for entry in ("\n" + text).split("\n>")[1:])
    return {head.split()[0]: "".join(body.split()).upper() for head, _, body in entries}


class Record:
    def __init__(self, line: str) -> None:
        fields = line.rstrip("\n").split("\t")
        self.name, self.contig, self.cigar, self.seq, self.qual = (fields[i] for i in (0, 2, 5, 9, 10))
        self.flag, self.pos, self.mapq, self.mate_pos, self.tlen = (int(fields[i]) for i in (1, 3, 4, 7, 8))
        self.mate_contig = self.contig if fields[6] == "=" else fields[6]
        self.tags = {tag[:2]: tag[5:] for tag in fields[11:]}
        self.ops = [(int(n), op) for n, op in CIGAR_OP.findall(self.cigar)]
        self.end = self.pos + sum(n for n, op in self.ops if op in "MDN=X") - 1
        self.mapped = not self.flag & 0x4
        self.strand = "-" if self.flag & 0x10 else "+"


def nm_and_md(record: Record, reference: str) -> tuple[int, str]:
    """By the SAM tags specification: only equal A, C, G or T match."""
    edits, md, run, q, r = 0, "", 0, 0, record.pos - 1
    for n, op in record.ops:
        if op in "M=X":
            for read_base, ref_base in zip(record.seq[q:q + n].upper(), reference[r:r + n]):
                if read_base == ref_base and ref_base in "ACGT":
                    run += 1
                else:
                    edits, md, run = edits + 1, f"{md}{run}{ref_base}", 0
        elif op == "D":
            md, run = f"{md}{run}^{reference[r:r + n]}", 0
        edits += n * (op in "ID")
        q += n * (op in "MIS=X")
        r += n * (op in "MDN=X")
    return edits, f"{md}{run}"


def record_faults(record: Record, contigs: dict[str, str]) -> Iterator[str]:
    if record.qual != "*" and len(record.qual) != len(record.seq):
        yield "QUAL and SEQ differ in length"
    if not record.mapped:
        if record.mapq or record.ops or record.flag & 0x902:
            yield "unmapped record has a MAPQ, a CIGAR or a mapped-only flag"
        return
    if record.contig not in contigs or record.pos < 1 or record.end > len(contigs[record.contig]):
        yield "alignment lies outside its contig"
        return
    inner = [op for _, op in record.ops if op not in "SH"]
    if not inner or inner[0] in "ID" or inner[-1] in "ID":
        yield "alignment starts or ends with a gap"
    if record.seq == "*":
        return
    if sum(n for n, op in record.ops if op in "MIS=X") != len(record.seq):
        yield "CIGAR and SEQ differ in length"
        return
    edits, md = nm_and_md(record, contigs[record.contig])
    if record.tags.get("NM") != str(edits):
        yield "NM is missing or wrong"
    if record.tags.get("MD") != md:
        yield "MD is missing or wrong"


def read_faults(records: list[Record]) -> Iterator[str]:
    if sum(not r.flag & 0x900 for r in records) != 1:
        yield "read has not exactly one primary record"
    pieces = [r for r in records if r.mapped and not r.flag & 0x100]
    for piece in pieces if len(pieces) > 1 else ():
        listed = {tuple(part.split(",")[:3]) for part in piece.tags.get("SA", "").split(";") if part}
        if listed != {(r.contig, str(r.pos), r.strand) for r in pieces if r is not piece}:
            yield "SA does not list the read's other pieces"


def pair_faults(first: Record, second: Record) -> Iterator[str]:
    for own, mate in ((first, second), (second, first)):
        if (own.mate_contig, own.mate_pos) != (mate.contig, mate.pos):
            yield "RNEXT or PNEXT is not the mate's place"
        if bool(own.flag & 0x8) == mate.mapped or (mate.mapped and bool(own.flag & 0x20) != (mate.strand == "-")):
            yield "mate flags disagree with the mate"
        if mate.mapped and (own.tags.get("MC"), own.tags.get("MQ")) != (mate.cigar, str(mate.mapq)):
            yield "MC or MQ is missing or wrong"
        if mate.mapped and not own.mapped and (own.contig, own.pos) != (mate.contig, mate.pos):
            yield "unmapped read is not placed with its mate"
    together = first.mapped and second.mapped and first.contig == second.contig
    if (first.flag ^ second.flag) & 0x2 or (first.flag & 0x2 and not together):
        yield "proper-pair flag is wrong"
    start, end = (r.end if r.strand == "-" else r.pos for r in (first, second))
    distance = end - start + (end > start) - (end < start) if together else 0
    if first.tlen != distance or second.tlen != -distance:
        yield "TLEN is not the distance between the 5' ends"


def template_faults(records: list[Record], contigs: dict[str, str]) -> Iterator[str]:
    for record in records:
        yield from record_faults(record, contigs)
    for mate_flag in {r.flag & 0xC0 for r in records}:
        yield from read_faults([r for r in records if r.flag & 0xC0 == mate_flag])
    primaries = [r for r in records if not r.flag & 0x900]
    if records[0].flag & 0x1:
        if sorted(r.flag & 0xC0 for r in primaries) == [0x40, 0x80]:
            yield from pair_faults(*primaries)
        else:
            yield "pair lacks a first or a second read"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    contigs = read_reference(sys.argv[1])
    counts: collections.Counter[str] = collections.Counter()
    examples: dict[str, str] = {}
    templates = 0
    records = (Record(line) for line in sys.stdin if not line.startswith("@"))
    for name, group in itertools.groupby(records, key=lambda r: r.name):
        templates += 1
        for fault in set(template_faults(list(group), contigs)):
            counts[fault] += 1
            examples.setdefault(fault, name)
    for fault, count in counts.most_common():
        print(f"{count}\t{fault} (first: {examples[fault]})")
    print(f"{templates} templates, {sum(counts.values())} faults")
    sys.exit(1 if counts or not templates else 0)


if __name__ == "__main__":
    main()
