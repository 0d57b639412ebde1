"""Runs the JMH benchmarks under the launcher's JVM flags. Arguments go to JMH, as in `bench/run suite micro Dp`."""
import json
import os
import subprocess
import sys

from burrowbench.commands import BENCH, DATA, ROOT
from burrowbench.data.standard import make_standard_data
from burrowbench.results import Table


def main() -> None:
    make_standard_data(DATA)
    subprocess.run("mvn --batch-mode --quiet --projects bench --also-make -Pjmh -Dquick -Dmaven.test.skip package".split(), cwd=ROOT, check=True)
    settings = {"BURROW_JAR": str(BENCH / "target/jmh/benchmarks.jar"), "BURROW_JAVA_OPTS": "--add-modules=jdk.incubator.vector"}
    output = BENCH / "target/jmh/results.json"
    options = "-bm avgt -tu ns -f 1 -wi 3 -w 1s -i 4 -r 1s -foe true -rf json -rff".split()
    subprocess.run([ROOT / "burrow", *options, output, *sys.argv[1:]], cwd=ROOT, env=os.environ | settings, stdout=sys.stderr, check=True)
    table = Table("micro", ["Benchmark"], ["ns"])
    for result in json.loads(output.read_text()):
        name = " ".join([result["benchmark"].rpartition(".")[2], *result.get("params", {}).values()])
        table.add([name, f"{result['primaryMetric']['score']:,.0f}"])


if __name__ == "__main__":
    main()
