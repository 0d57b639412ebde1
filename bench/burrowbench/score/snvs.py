"""Calls SNVs from real reads of MAPQ 20 or more, and compares them with a table of true ones; prints JSON.

usage: bench/run score snvs DIR ALIGNMENTS

DIR has ref.fa.gz, called.bed and snvs.tsv. Only rows marked "sure" can be missed. The table is incomplete,
so "outside" is an upper bound on the false calls.
"""
import json
import sys
import tempfile
from pathlib import Path

from burrowbench.aligners import lines_of_pipe

CALLS = """zcat "$1/ref.fa.gz" >"$3/ref.fa" && samtools sort -u "$2" |
    bcftools mpileup -B -I -d 2000 -q 20 -T "$1/called.bed" -f "$3/ref.fa" -Ou - | bcftools call -mv -Ou |
    bcftools norm -m - -Ou | bcftools query -i 'QUAL>=20' -f '%CHROM %POS %REF %ALT\\n'"""


def snv_errors(folder: Path, alignments: Path) -> dict[str, int]:
    with tempfile.TemporaryDirectory() as scratch:
        called = set(lines_of_pipe(CALLS, folder, alignments, Path(scratch)))
    rows = [line.split() for line in (folder / "snvs.tsv").read_text().splitlines()]
    known, sure = {" ".join(row[:4]) for row in rows}, {" ".join(row[:4]) for row in rows if "sure" in row}
    return {"true": len(sure), "missed": len(sure - called), "outside": len(called - known)}


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    print(json.dumps(snv_errors(Path(sys.argv[1]), Path(sys.argv[2]))))
