"""Prints a digest of all that Burrow writes under each assay and the usual flags.

Run it with two builds: a change that is meant to alter no record leaves no line different.
"""
import argparse
import hashlib
import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

from burrowbench.aligners import BURROW
from burrowbench.commands import DATA
from burrowbench.data.standard import make_standard_data
from burrowbench.suites.assays import simulated

PAIRS = "chrX.fa field_1.fq field_2.fq"
REPORT = "--report qc.html --summary s_mqc.json"
MARK = f"--sort --mark-duplicates --duplicate-metrics metrics {REPORT}"
LANES = "chrX.fa --lane field_1.fq,field_2.fq --lane hard_1.fq --sample s --clip-adapters"
RUNS = [
    *(f"align {PAIRS} {flags}" for flags in ("", "-a -Y", "-5SP -T0", "-M -h 20 --eqx -L 20,8", "-A2 -B5 -O5,7 -E2,1 -k15 -w40 -c50 -U9", "-j -I 350,60")),
    "align chrX.fa hard_1.fq hard_2.fq",
    "align chrX.fa short36_1.fq",
    "align ecoli.fa diverged08_1.fq diverged08_2.fq",
    f"align {PAIRS} --clip-adapters --eqx --unaligned u.fq --unaligned-pairs u1.fq,u2.fq",
    f"align {LANES} {MARK}",
    f"align {LANES} --chunk 1/2 -o 1.bam; align {LANES} --chunk 2/2 -o 2.bam; merge chrX.fa 2.bam 1.bam {MARK}",
    f"align chrX.fa bisulfite_1.fq bisulfite_2.fq --bisulfite --clip-adapters {MARK}",
    "align chrX.fa bisulfite_2.fq bisulfite_1.fq --pbat --eqx",
    "align chrX.fa bisulfite_1.fq --non-directional",
    f"align chrX.fa damaged_1.fq -x short --clip-adapters {MARK}",
    *(f"align chrX.fa noisy_1.fq {flags}" for flags in ("", "-x map-ont", "-x map-hifi --format paf")),
    f"align ecoli.fa ecoli_contigs.fa -x asm5 {REPORT}",
    f"align circle.fa circle_1.fq circle_2.fq --circular c --clip-adapters {MARK}",
    "align circle.fa circle_1.fq circle_2.fq --circular c --bisulfite --no-assay-check -a",
    "align circle.fa circle_1.fq --circular c -x short",
]
READS = {"noisy_1.fq": 100}


def prepare(data: Path, work: Path, reads: int) -> None:
    """The first reads of each set, and a circle of 3 kb with reads from three turns of it."""
    for assay, count, seed in (("bisulfite", 500_000, 43), ("damaged", 500_000, 41), ("noisy", 3750, 42)):
        simulated(assay, count, seed, data / "chrX.fa")
    for name in set(re.findall(r"\w+\.fq", " ".join(RUNS))):
        if (data / name).exists():
            with (data / name).open() as lines:
                (work / name).write_text("".join(islice(lines, 4 * READS.get(name, reads))))
    for name in ("chrX.fa", "ecoli.fa", "ecoli_contigs.fa"):
        for suffix in ("", ".burrow", ".burrow.bisulfite"):
            if (data / f"{name}{suffix}").exists():
                (work / f"{name}{suffix}").symlink_to(data / f"{name}{suffix}")
    circle = "".join((data / "ecoli.fa").read_text().splitlines()[1:])[:3000]
    (work / "circle.fa").write_text(f">c\n{circle}\n")
    (work / "turns.fa").write_text(f">c\n{circle * 3}\n")
    subprocess.run("dwgsim -o 1 -z 1 -N 2000 -1 100 -2 100 -d 160 -s 60 -r 0.01 turns.fa circle".split(), cwd=work, stderr=subprocess.DEVNULL, check=True)
    for mate in (1, 2):
        (work / f"circle_{mate}.fq").symlink_to(work / f"circle.bwa.read{mate}.fastq.gz")


def digest(commands: str, inputs: Path) -> str:
    """The version is left out, and so are the files that hold it in another form: pages and the chunks' BAMs."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file in inputs.iterdir():
            (folder / file.name).symlink_to(file)
        texts = [subprocess.check_output([BURROW, *command.split(), "-v1"], cwd=folder) for command in commands.split(";")]
        written = (file for file in sorted(folder.iterdir()) if not file.is_symlink() and file.suffix not in (".html", ".bam") and ".burrow" not in file.name)
        texts += [file.read_bytes() for file in written]
    return hashlib.md5(re.sub(rb'\tVN:[^\t]*\+[^\t]*|"burrow_version.*', b"", b"".join(texts))).hexdigest()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--reads", type=int, default=5000, help="from each file")
    options = parser.parse_args()
    data = options.data.resolve()
    make_standard_data(data)
    with tempfile.TemporaryDirectory() as work, ThreadPoolExecutor(2) as pool:
        prepare(data, Path(work), options.reads)
        for commands, result in zip(RUNS, pool.map(lambda run: digest(run, Path(work)), RUNS)):
            print(result, commands, flush=True)


if __name__ == "__main__":
    main()
