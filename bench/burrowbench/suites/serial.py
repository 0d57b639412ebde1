"""Says how many workers each serial stage can feed, from gzip to sorted BAM. It needs bgzip, and a JDK 25 in JAVA_HOME."""
import argparse
import gzip
import os
import subprocess
import tempfile
from pathlib import Path

from burrowbench.aligners import BURROW, timed
from burrowbench.commands import BENCH, DATA, ROOT
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import million_pairs
from burrowbench.results import Table

READS = 2_000_000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    data = parser.parse_args().data
    make_standard_data(data)
    subprocess.run(["mvn", "-q", "-f", ROOT, "-pl", "cli,bench", "-am", "-Dquick", "-Dmaven.test.skip", "package"], check=True)
    packed, genome = million_pairs(data), data / "chrX.fa"
    with tempfile.TemporaryDirectory(dir=data) as folder:
        plain, blocked, bam = (Path(folder) / name for name in ("reads.fq", "reads.fq.bgz", "aligned.bam"))
        plain.write_bytes(gzip.decompress(packed[0].read_bytes()))
        timed(["bgzip", "-@2", "-l2", "-c", str(plain)], blocked)
        timed([BURROW, "index", str(genome)])
        worker = 1e9 * timed([BURROW, "align", "-t2", str(genome), *map(str, packed), "-o", str(bam)]).cpu_seconds / READS
        classes = f"{ROOT / 'cli/target/burrow.jar'}:{BENCH / 'target/classes'}"
        java = [f"{os.environ['JAVA_HOME']}/bin/java", "-XX:+UseParallelGC", "-Xms2g", "--enable-native-access=ALL-UNNAMED", "-cp", classes]
        rows = subprocess.check_output([*java, "bio.burrow.bench.SerialStages", plain, packed[0], blocked, bam, folder, f"{genome}.burrow"], text=True)
    table = Table("serial", ["Stage"], ["CPU ns a read", "Workers that it can feed"])
    table.add(["The whole run to BAM", f"{worker:,.0f}", ""])
    for stage, nanos in (row.split("\t") for row in rows.splitlines()):
        table.add([stage, nanos, f"{worker / int(nanos):.0f}"])


if __name__ == "__main__":
    main()
