"""The workflow gives each lane the records of one plain run. Under local-slurm it runs on Slurm."""
import gzip
import json
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "test-data"
SAMPLE = "a $(touch ran) 'b' {c}🧬"
KEY = "a___touch_ran___b___c__"
PAIRED = ("it's $(touch ran) {1}.fq.gz", "`touch ran` 2.fq.gz")
SINGLE = "three reads.fq"


class WorkflowTest(unittest.TestCase):
    def setUp(self) -> None:
        for program in ("snakemake", "samtools"):
            if not shutil.which(program):
                (self.fail if "CI" in os.environ else self.skipTest)(f"{program} is not on PATH")
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for mate, name in enumerate(PAIRED, 1):
            shutil.copy(DATA / f"reads_{mate}.fq.gz", self.folder / name)
        with gzip.open(DATA / "reads_1.fq.gz", "rt") as reads:
            (self.folder / SINGLE).write_text("".join(next(reads) for _ in range(12)), newline="\r\n")
        rows = ["sample;lane;reads;mates", ";".join((SAMPLE, "1", *PAIRED)), ";;;", f"{SAMPLE};2;{SINGLE};"]
        (self.folder / "sheet.csv").write_text("\n".join(rows), encoding="utf-8-sig")

    def test_cram_on_this_machine(self) -> None:
        self.output(*self.snakemake("cram", "--cores", "2"))
        self.assert_plain_records("cram")

    def test_duplicates_are_marked_across_lanes_and_chunks(self) -> None:
        for mate, name in enumerate(PAIRED, 1):
            text = gzip.decompress((self.folder / name).read_bytes())
            (self.folder / f"again_{mate}.fq").write_bytes(b"".join(text.splitlines(True)[4000:8000]))
        rows = ["sample;lane;reads;mates", ";".join(("s", "1", *PAIRED)), "s;2;again_1.fq;again_2.fq"]
        (self.folder / "sheet.csv").write_text("\n".join(rows))
        self.output(*self.snakemake("bam", "--cores", "2"), "chunks=2")
        lanes = ("--lane", ",".join(PAIRED), "--lane", "again_1.fq,again_2.fq", "--sample", "s", "--clip-adapters")
        self.output(str(ROOT / "burrow"), "align", "work/reference", *lanes, "--sort", "--mark-duplicates", "-o", "one.bam")
        counts = [int(self.output("samtools", "view", "-c", "-f1024", file)) for file in ("results/s.bam", "one.bam")]
        self.assertEqual(*counts)
        self.assertGreaterEqual(counts[0], 2000)
        self.assertIn("Quality by cycle", (self.folder / "results/s.html").read_text())

    def test_shares_of_several_chunks_are_those_of_one_run(self) -> None:
        lines = gzip.decompress((DATA / "reads_1.fq.gz").read_bytes()).splitlines(True)
        lines[1::4] = [line.replace(b"CG", b"cG").replace(b"C", b"T").upper() for line in lines[1::4]]
        (self.folder / "converted.fq").write_bytes(b"".join(lines))
        (self.folder / "sheet.csv").write_text("sample,lane,reads,mates\ns,1,converted.fq,")
        self.output(*self.snakemake("bam", "--cores", "2"), "options=--bisulfite", "chunks=2")
        self.output(str(ROOT / "burrow"), "align", "--bisulfite", "--clip-adapters", "work/reference", "converted.fq", "--summary", "s_mqc.json")
        merged, plain = (json.loads((self.folder / file).read_text())["data"]["s"] for file in ("results/s_mqc.json", "s_mqc.json"))
        self.assertEqual(merged, plain)
        self.assertAlmostEqual(merged["conversion_rate_percent"], 100, delta=1)

    def test_targets_umis_and_methylation_are_those_of_one_run(self) -> None:
        lines = gzip.decompress((DATA / "reads_1.fq.gz").read_bytes()).splitlines(True)
        lines[1::4] = [line.replace(b"CG", b"cG").replace(b"C", b"T").upper() for line in lines[1::4]]
        (self.folder / "converted.fq").write_bytes(b"".join(lines))
        (self.folder / "sheet.csv").write_text("sample,lane,reads,mates\ns,1,converted.fq,")
        (self.folder / "panel.bed").write_text("X_slice\t1000\t30000\tgene\n")
        self.output(*self.snakemake("bam", "--cores", "2"), "options=--bisulfite", "chunks=2", "targets=panel.bed", "umi=6M+T", "methylation=cov")
        flags = "--bisulfite --clip-adapters --sort --umi 6M+T --targets panel.bed --target-depth s.targets.tsv --methylation s.cov -o one.bam"
        self.output(str(ROOT / "burrow"), "align", "work/reference", "converted.fq", *flags.split())
        for name in "s.cov", "s.targets.tsv":
            self.assertGreater(len((self.folder / name).read_text().splitlines()), 1)
            self.assertEqual((self.folder / "results" / name).read_text(), (self.folder / name).read_text())

    def test_genes_are_counted_as_in_one_run(self) -> None:
        (self.folder / "sheet.csv").write_text("sample;lane;reads;mates\n" + ";".join(("s", "1", *PAIRED)))
        (self.folder / "genes.gtf").write_text('X_slice\tt\texon\t1000\t30000\t.\t+\t.\tgene_id "g";\n')
        self.output(*self.snakemake("bam", "--cores", "2"), "options=-x splice:sr", "chunks=2", "gtf=genes.gtf")
        flags = "-x splice:sr --clip-adapters --gtf genes.gtf --gene-counts genes.tsv -o one.bam"
        self.output(str(ROOT / "burrow"), "align", "work/reference", *PAIRED, *flags.split())
        self.assertRegex((self.folder / "genes.tsv").read_text(), r"\ng\t[1-9]")
        self.assertEqual((self.folder / "results/s.genes.tsv").read_text(), (self.folder / "genes.tsv").read_text())

    def test_a_cut_file_fails(self) -> None:
        text = (self.folder / SINGLE).read_bytes()
        (self.folder / SINGLE).write_bytes(text[:-100])
        (self.folder / "sheet.csv").write_text(f"sample,lane,reads,mates\ns,1,{SINGLE},")
        run = subprocess.run(self.snakemake("bam", "--cores", "2"), cwd=self.folder, capture_output=True, text=True)
        self.assertNotEqual(run.returncode, 0)
        self.assertIn("record 3", run.stderr)
        self.assertEqual(list(self.folder.glob("results/*.bam")), [])

    def test_interleaved_chunks_stay_pairs_and_a_later_alt_list_is_used(self) -> None:
        mates = [gzip.decompress((self.folder / name).read_bytes()).splitlines(True) for name in PAIRED]
        records = (line for at in range(0, 2400, 4) for lines in mates for line in lines[at : at + 4])
        (self.folder / "both.fq").write_bytes(b"".join(records))
        (self.folder / "sheet.csv").write_text("sample,lane,reads,mates\ns,1,both.fq,")
        (self.folder / "ref.fa").write_bytes(gzip.decompress((DATA / "ref.fa.gz").read_bytes()) + b">other\nACGT\n")
        command = self.snakemake("bam", "--cores", "2") + ["reference=ref.fa", "options=-Yp", "chunks=2"]
        self.output(*command)
        self.assertEqual(self.output("samtools", "view", "-c", "-f1", "-F2304", "results/s.bam"), "1200\n")
        self.assertNotIn("AH:*", self.output("samtools", "view", "-H", "results/s.bam"))
        (self.folder / "ref.fa.alt").write_text("other\n")
        self.output(*command)
        self.assertIn("AH:*", self.output("samtools", "view", "-H", "results/s.bam"))

    @unittest.skipUnless("SLURM_CONF" in os.environ, "run it under local-slurm")
    def test_bam_on_slurm_after_a_cancelled_job(self) -> None:
        command = self.snakemake("bam", "--profile", str(ROOT / "workflow/slurm"), "--restart-times", "0")
        with subprocess.Popen(command, cwd=self.folder) as first:
            # Burrow has opened its output by then.
            while not list(self.folder.glob("work/lanes/*/*.bam*.partial")):
                self.assertIsNone(first.poll())
                time.sleep(0.02)
            self.output("scancel", "--name=burrow-align", "--state=RUNNING")
        self.assertNotEqual(first.returncode, 0)
        self.assertEqual(list(self.folder.glob("results/*.bam")), [])
        self.output(*command)
        self.assert_plain_records("bam")

    def snakemake(self, kind: str, *flags: str) -> list[str]:
        settings = ["sheet=sheet.csv", f"reference={DATA / 'ref.fa.gz'}", f"format={kind}", "chunks=4", "threads=1"]
        return ["snakemake", "-s", str(ROOT / "workflow/Snakefile"), *flags, "--config", *settings]

    def assert_plain_records(self, kind: str) -> None:
        result = f"results/{KEY}.{kind}"
        self.assertIn(f"\tSM:{SAMPLE}\t", self.output("samtools", "view", "-H", result))
        merged = self.output("samtools", "view", result, "X_slice", "*")
        for lane, files in enumerate((PAIRED, (SINGLE,)), 1):
            group = f"{KEY}.{lane}"
            plain = self.output(str(ROOT / "burrow"), "align", "--clip-adapters", "-R", f"@RG\tID:{group}", "work/reference", *files)
            self.assertEqual(records_of(merged, group), records_of(plain, group))
            self.assertGreaterEqual(len(records_of(plain, group)), 3)
        summary = json.loads((self.folder / f"results/{KEY}_mqc.json").read_text())
        figures = summary["data"][SAMPLE.replace("'", "_")]
        self.assertEqual(figures["reads"], 8003)
        self.assertEqual(sum(summary["mapq_histogram"]), figures["mapped"])
        self.assertEqual(list(self.folder.rglob("ran")), [])

    def output(self, *command: str) -> str:
        run = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stderr[-4000:])
        return run.stdout


def records_of(sam: str, group: str) -> list[list[str]]:
    rows = (line.split("\t") for line in sam.splitlines())
    # Duplicates are marked only once the lanes are joined.
    return sorted([row[0], str(int(row[1]) & ~1024), *row[2:11]] + sorted(row[11:]) for row in rows if f"RG:Z:{group}" in row)
