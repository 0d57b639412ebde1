"""Checks what must hold for any reads and any reference, so it needs no truth.

usage: bench/run score laws REF READS [MATES] -- COMMAND...

The command is run as `COMMAND REF READS [MATES]`, and writes SAM. The sure reads are those to which it gives
MAPQ 30 or more. Each law changes the input, and counts the sure reads that then break it:

  twin     The reference is there twice, once reversed. No read keeps MAPQ 10 or more.
  gapped   The same, and each read loses one base and gains another, a third of its length apart.
  mirror   The reference is reversed. Each read keeps its place, at MAPQ 10 or more.
  tail     Each single read, or first mate, gains 25 A and 25 random bases. It keeps its place.
  order    The reads come in reverse order. Each keeps its place, at MAPQ 10 or more.

Prints JSON. At most 20,000 templates are used.
"""
import gzip
import json
import random
import re
import subprocess
import sys
import tempfile
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TextIO

TEMPLATES = 20_000
Read = tuple[str, str]
Genome = dict[str, str]


class Place(NamedTuple):
    contig: str
    start: int
    end: int
    mapq: int


def text(path: str) -> TextIO:
    return gzip.open(path, "rt") if path.endswith(".gz") else open(path)


def reverse(bases: str) -> str:
    return bases[::-1].translate(str.maketrans("ACGT", "TGCA"))


def read_genome(path: str) -> Genome:
    entries = (entry.partition("\n") for entry in ("\n" + text(path).read()).split("\n>")[1:])
    return {f"c{number}": "".join(body.split()).upper() for number, (_, _, body) in enumerate(entries)}


def read_fastq(path: str) -> list[Read]:
    lines = [line.rstrip() for line in islice(text(path), 4 * TEMPLATES)]
    return list(zip(lines[1::4], lines[3::4]))


def with_gaps(read: Read) -> Read:
    third = len(read[0]) // 3
    bases, qualities = (x[:third] + x[third + 1:2 * third + 1] + x[2 * third:] for x in read)
    return bases, qualities


def align(command: list[str], genome: Genome, files: list[list[Read]], step: int = 1) -> dict[tuple[str, int], Place]:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(scratch, name) for name in ("ref.fa", "1.fq", "2.fq")][:1 + len(files)]
        paths[0].write_text("".join(f">{name}\n{bases}\n" for name, bases in genome.items()))
        for path, reads in zip(paths[1:], files):
            records = [f"@r{number}\n{bases}\n+\n{qualities}\n" for number, (bases, qualities) in enumerate(reads)]
            path.write_text("".join(records[::step]))
        sam = subprocess.run([*command, *map(str, paths)], capture_output=True, text=True, check=True).stdout
    places = {}
    for name, flag, contig, start, mapq, cigar, *_ in (line.split("\t") for line in sam.splitlines() if line[0] != "@"):
        if not int(flag) & 0x904:
            span = sum(map(int, re.findall(r"(\d+)[MDN=X]", cigar)))
            places[name, int(flag) & 0x80] = Place(contig, int(start) - 1, int(start) - 1 + span, int(mapq))
    return places


def broken_laws(inputs: list[str], command: list[str]) -> dict[str, int]:
    genome, files, rng = read_genome(inputs[0]), [read_fastq(path) for path in inputs[1:]], random.Random(1)
    mirrored = {name: reverse(bases) for name, bases in genome.items()}
    tailed = [(bases + "A" * 25 + "".join(rng.choices("ACGT", k=25)), qualities + "F" * 50) for bases, qualities in files[0]]
    sure = {key: place for key, place in align(command, genome, files).items() if place.mapq >= 30}

    def moved(places: dict[tuple[str, int], Place], least_mapq: int) -> int:
        def stays(was: Place, now: Place | None) -> bool:
            return now is not None and now.contig == was.contig and now.start < was.end and was.start < now.end and now.mapq >= least_mapq

        return sum(not stays(was, places.get(key)) for key, was in sure.items())

    def sure_of_a_twin(reads: list[list[Read]]) -> int:
        places = align(command, genome | {f"{name}twin": bases for name, bases in mirrored.items()}, reads)
        return sum(key in places and places[key].mapq >= 10 for key in sure)

    mirrors = {key: place._replace(start=len(genome[place.contig]) - place.end, end=len(genome[place.contig]) - place.start)
               for key, place in align(command, mirrored, files).items()}
    return {"sure": len(sure), "twin": sure_of_a_twin(files), "gapped": sure_of_a_twin([list(map(with_gaps, reads)) for reads in files]),
            "mirror": moved(mirrors, 10), "tail": moved(align(command, genome, [tailed, *files[1:]]), 0), "order": moved(align(command, genome, files, -1), 10)}


if __name__ == "__main__":
    if "--" not in sys.argv[3:]:
        sys.exit(__doc__)
    cut = sys.argv.index("--")
    print(json.dumps(broken_laws(sys.argv[1:cut], sys.argv[cut + 1:])))
