"""Calls variants from alignments of the calls or fieldcalls reads, and counts the errors; prints JSON.

usage: bench/run score calls DATA_DIR ALIGNMENTS calls|fieldcalls

It needs samtools and bcftools. Only the normalised alleles are compared, and not the genotypes.
"""
import json
import sys
from pathlib import Path

from burrowbench.aligners import lines_of_pipe

ALLELES = 'bcftools norm -f "$1" -m - -c s -Ou | bcftools query -T "$2" -f "%POS %REF %ALT\\n"'
CALLS = 'samtools sort -u "$3" | bcftools mpileup -f "$1" -Ou - | bcftools call -mv -Ou | bcftools view -i "QUAL>=20" -Ou'


def call_errors(data: Path, alignments: Path, name: str) -> dict[str, int]:
    files = data / "chrX.fa", data / f"{name}.bed"
    called = set(lines_of_pipe(f"{CALLS} | {ALLELES}", *files, alignments))
    true = set(lines_of_pipe(f'cat "$3" | {ALLELES}', *files, data / f"{name}.mutations.vcf"))
    return {"true": len(true), "missed": len(true - called), "false": len(called - true)}


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    print(json.dumps(call_errors(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3])))
