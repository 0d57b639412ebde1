"""Runs Burrow beside the peers that are on PATH, and prints time, memory and accuracy as a table.

Each round runs every aligner once, and times are medians over the rounds. The first round keeps the
SAM, to score it, and the others write to /dev/null. The data and the peers' indexes are kept.
"""
import argparse
import json
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from burrowbench import plot
from burrowbench.aligners import ALIGNERS, Aligner, Cost, timed
from burrowbench.commands import DATA, tool
from burrowbench.data.standard import make_standard_data
from burrowbench.genomes import crowded_genome
from burrowbench.results import Table
from burrowbench.score.calls import call_errors

MAPQ_BINS = (range(10, 20), range(20, 30), range(30, 60))
ACCURACY = ["Right %", "MAPQ 30+ %", "Wrong at 30+", "MAPQ 60 %", "Wrong % at 10s / 20s / 30-59", "Wrong at 10+", "Strays", "Long gaps %", "Call errors"]
SPEED = Table("speed", ["Set", "Aligner"], ["Wall s", "Times Burrow's", "CPU s", "Peak MB"])


@dataclass(frozen=True)
class ReadSet:
    reference: str
    files: tuple[str, ...]
    length: int
    has_truth: bool = True


def paired(name: str, length: int, reference: str = "chrX.fa", has_truth: bool = True) -> dict[str, ReadSet]:
    return {name: ReadSet(reference, (f"{name}_1.fq", f"{name}_2.fq"), length, has_truth)}


def paired_and_single(name: str, length: int, reference: str = "chrX.fa") -> dict[str, ReadSet]:
    return paired(name, length, reference) | {f"{name}-single": ReadSet(reference, (f"{name}_1.fq",), length)}


GROUPS = {
    "realistic": paired("field", 150)
    | paired("field20", 150, "chr20.fa")
    | paired("fieldcalls", 150)
    | {"crowded": ReadSet("crowded.fa", ("field_1.fq", "field_2.fq"), 150)},
    "main": paired("wgs", 150) | paired_and_single("hard", 100) | paired("calls", 150),
    "other": paired_and_single("short36", 36)
    | paired_and_single("short75", 75)
    | paired_and_single("long300", 300)
    | paired_and_single("at-rich", 100, "plasmodium.fa")
    | paired_and_single("contigs", 150, "ecoli_contigs.fa"),
    "diverged": {
        name: reads for percent in ("00", "03", "08", "15") for name, reads in paired_and_single(f"diverged{percent}", 150, "ecoli.fa").items()
    },
    "odd": paired("poly-g", 150, has_truth=False)
    | paired("microsatellite", 150, has_truth=False)
    | paired("satellite", 150, has_truth=False),
}
SETS = {name: reads for group in GROUPS.values() for name, reads in group.items()}


class Bench:
    def __init__(self, data: Path, threads: int, set_name: str) -> None:
        self.data, self.threads, self.set_name, self.reads = data, threads, set_name, SETS[set_name]

    def command(self, aligner: Aligner) -> list[str]:
        reference = self.data / self.reads.reference
        if reference.stem == "crowded":
            crowded_genome(self.data)
        return aligner.ready(reference, self.threads, self.reads.length)

    def run(self, aligner: Aligner, scores: dict[str, dict[str, Any]]) -> Cost:
        """Adds the aligner's score if it has none yet."""
        command = self.command(aligner) + [str(self.data / name) for name in self.reads.files]
        if aligner.name in scores or not self.reads.has_truth:
            return timed(command)
        sam = self.data / "scored.sam"
        cost = timed(command, sam)
        scores[aligner.name] = self.score(sam)
        sam.unlink()
        return cost

    def score(self, sam: Path) -> dict[str, Any]:
        contig = "20" if self.reads.reference == "chr20.fa" else "X"
        scorer = tool("score", "field", contig) if self.set_name in GROUPS["realistic"] else tool("score", "placement", "--json")
        with sam.open() as records:
            score: dict[str, Any] = json.loads(subprocess.check_output(scorer, stdin=records))
        if self.set_name.endswith("calls"):
            errors = call_errors(self.data, sam, self.set_name)
            score["call_errors"] = errors["missed"] + errors["false"]
        return score


def speed_cells(costs: list[Cost], burrow: list[Cost]) -> list[str]:
    wall = statistics.median(cost.wall_seconds for cost in costs)
    return [
        f"{wall:.1f}",
        f"{wall / statistics.median(cost.wall_seconds for cost in burrow):.2f}",
        f"{statistics.median(cost.cpu_seconds for cost in costs):.1f}",
        f"{max(cost.peak_megabytes for cost in costs):.0f}",
    ]


def accuracy_cells(score: dict[str, Any]) -> list[str]:
    shares = [f"{score[key]:.3f}" for key in ("right_percent", "q30_percent")]
    if "strays" in score:
        details = ["", "", *(str(score[key]) for key in ("q10_wrong", "strays", "gaps_percent"))]
    else:
        bins = " / ".join(wrong_percent(score, qualities) for qualities in MAPQ_BINS)
        details = [f"{score['q60_percent']:.2f}", bins, str(score["q10_wrong"]), "", ""]
    return shares + [str(score["q30_wrong"]), *details, str(score.get("call_errors", ""))]


def wrong_percent(score: dict[str, Any], qualities: range) -> str:
    mapped, wrong = (sum(score[key][q] for q in qualities) for key in ("mapped_by_mapq", "wrong_by_mapq"))
    return f"{100 * wrong / mapped:.2f}" if mapped else "-"


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    parser.add_argument("--sets", nargs="+", choices=[*GROUPS, *SETS], default=["realistic", "main"], help="sets, or groups of them")
    parser.add_argument("--peers", nargs="*", choices=[aligner.name for aligner in ALIGNERS[1:]])
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--plot", type=Path, help="draws errors against reads placed; needs matplotlib")
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    make_standard_data(options.data)
    wanted = [peer for peer in ALIGNERS[1:] if options.peers is None or peer.name in options.peers]
    for peer in wanted:
        if not peer.is_installed():
            print(f"{peer.name} is not on PATH, and is left out.")
    aligners = [ALIGNERS[0]] + [peer for peer in wanted if peer.is_installed()]
    for outdated in options.data.glob("*.burrow.all.indexed"):  # Burrow's index follows its sources.
        outdated.unlink()
    accuracy = {group: Table(f"accuracy-{group}", ["Set", "Aligner"], ACCURACY) for group in GROUPS}
    speed_rows = []
    scores: dict[str, dict[str, dict[str, Any]]] = {}
    for set_name in (name for word in options.sets for name in GROUPS.get(word, [word])):
        bench = Bench(options.data, options.threads, set_name)
        scored = scores.setdefault(set_name, {})
        rounds = [[bench.run(aligner, scored) for aligner in aligners] for _ in range(max(1, options.rounds))]
        for i, aligner in enumerate(aligners):
            speed_rows.append([set_name, aligner.name, *speed_cells([costs[i] for costs in rounds], [costs[0] for costs in rounds])])
            if aligner.name in scored:
                group = next(name for name, sets in GROUPS.items() if set_name in sets)
                accuracy[group].add([set_name, aligner.name, *accuracy_cells(scored[aligner.name])])
    for row in speed_rows:
        SPEED.add(row)
    if options.plot:
        plot.draw({name: scored for name, scored in scores.items() if scored and name not in GROUPS["realistic"]}, options.plot)


if __name__ == "__main__":
    main()
