"""Fits the weights of the MAPQ model by maximum likelihood, and prints them for FittedModel.java.

mapq_libraries.py has the synthetic reads. Needs dwgsim, MUMmer, NumPy and SciPy.
"""
import argparse
import json
import os
import subprocess
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from burrowbench.aligners import BURROW
from burrowbench.commands import BENCH, DATA, ROOT
from burrowbench.data.standard import make_standard_data
from burrowbench.mapq_libraries import LIBRARIES, Library, Placement, genome, simulate, truth_of
from scipy.optimize import minimize

Array = Any  # NumPy's own types cannot follow the indexing here.
Term = dict[str, tuple[float, tuple[float | None, float | None]]]
PHRED = np.log(10) / 10

# The features that each source of error may use, where the fit starts, and the bounds of each weight. These keep what no
# simulation shows: that a lead of one sure mismatch is worth a MAPQ of 30, as callers expect; that the lead
# at which the search stops is worth 60; that a read outside repeats comes from no other copy; and that chance falls
# fourfold a base at most.
UP, DOWN, ANY = (0, None), (None, 0), (None, None)
TERMS: dict[str, Term] = {
    "ALTERNATIVE": {"ALTERNATIVE_LEAD": (2, (2, None)), "ROOT_OF_ALTERNATIVE_LEAD": (5.4, (5.4, None)), "DOUBLED_LEAD": (-1, (-1.2, 0))},
    "UNSEEN": {"CONSTANT": (4, (None, 4)), "UNSEEN_LEAD": (3, (2.6, None)), "CROWD": (1, (0, 1.3)), "SHORTNESS": (-10, DOWN)},
    "ABSENT": {"CONSTANT": (25, ANY), "NO_REPEAT": (200, (200, 200)), "SEPARATION": (30, UP), "PARALOG_ODDS": (-1, DOWN),
               "CROWD": (-1, DOWN), "UNEXPLAINED": (-20, DOWN), "NO_PARTNER": (-5, DOWN),
               "UNPLACED_MATE_IN_REPEAT": (-10, DOWN), "DISCORDANT_IN_REPEAT": (-30, DOWN)},
    "CHANCE": {"CONSTANT": (-20, (-22, 0)), "CHANCE_LEAD": (4, (4, 6)), "UNEXPLAINED": (0, DOWN)},
}
# The sample may have two copies of what the reference has once, and no read can show that. This term takes
# those errors, so that they bend no other weight. It is not printed.
UNKNOWABLE: Term = {"CONSTANT": (50, ANY), "RELATIVE": (-25, ANY), "PARALOG_ODDS": (-1, DOWN), "UNEXPLAINED": (-10, DOWN),
                    "NO_PARTNER": (-5, DOWN)}


def learnt_models(reference: Path, reads: list[Path], summary: Path) -> tuple[str, str]:
    """The divergence and the insert size. A tiny chunk learns what the whole run would."""
    subprocess.run([BURROW, "align", "-t1", "-v1", "--chunk", "1/10000", "--summary", summary, "-o", os.devnull, reference, *reads], check=True)
    learnt = json.loads(summary.read_text())
    return str(learnt["divergence_percent"][""]), learnt["insert_models"][""]


def observe(data: Path, library: Library) -> tuple[list[str], Array]:
    """The columns' names, and a row for each read as half of a pair and alone: its features, whether it is wrong, and its weight."""
    reference, files, is_right = genome(library.reference, data), simulate(library, data), truth_of(library, data)
    divergence, insert = learnt_models(reference, files, data / f"fit-{library.name}.json")
    classes = f"{ROOT}/cli/target/burrow.jar:{BENCH}/target/classes"
    java = [f"{os.environ['JAVA_HOME']}/bin/java", "--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-cp", classes]
    table, rows = data / f"fit-{library.name}.tsv", []
    for reads in ([*map(str, files), insert], [str(files[0])]):
        subprocess.run([*java, "bio.burrow.bench.FeatureTable", table, reference, library.divergence or divergence, *reads], check=True)
        with table.open() as lines:
            names = next(lines).split()[7:]
            for name, mate, contig, *numbers in map(str.split, lines):
                wrong = not is_right(Placement(name, int(mate), contig, *map(int, numbers[:4])))
                rows.append([*map(float, numbers[4:]), library.is_of_a_relative(), wrong, library.weight])
    table.unlink()
    return [*names, "RELATIVE"], np.array(rows, np.float32)


def fit(names: list[str], rows: Array) -> dict[str, dict[str, float]]:
    rows = rows[rows[:, names.index("ALTERNATIVE_LEAD")] > 0]  # A tie has MAPQ 0 whatever the weights.
    # A tenth of the plainly right reads stand for all.
    thinned = (rows[:, -2] == 0) & (rows[:, names.index("ALTERNATIVE_LEAD")] > 20) & (rows[:, names.index("UNSEEN_LEAD")] > 15)
    rows[thinned, -1] *= 10
    rows = rows[~thinned | (np.arange(len(rows)) % 10 == 0)].astype(float)
    wrong, weight = rows[:, -2], rows[:, -1]
    terms = [*TERMS.values(), UNKNOWABLE]
    blocks = [rows[:, [names.index(feature) for feature in features]] for features in terms]
    cuts = np.cumsum([block.shape[1] for block in blocks])[:-1]
    start, bounds = zip(*(entry for features in terms for entry in features.values()))

    def loss(flat: Array) -> tuple[float, Array]:
        logs = np.array([-PHRED * block @ part for block, part in zip(blocks, np.split(flat, cuts))])
        total = np.logaddexp.reduce(logs)
        slope = weight * (np.exp(total - np.logaddexp(0, total)) - wrong)
        gradient = [-PHRED * block.T @ (slope * np.exp(log - total)) for block, log in zip(blocks, logs)]
        return weight @ (np.logaddexp(0, total) - wrong * total), np.concatenate(gradient)

    best = minimize(loss, np.array(start, float), jac=True, bounds=bounds, method="L-BFGS-B", options={"maxiter": 1000})
    return {source: dict(zip(features, part)) for (source, features), part in zip(TERMS.items(), np.split(best.x, cuts))}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Run `mvn package` first, and set JAVA_HOME to a JDK 25.")
    parser.add_argument("--data", type=Path, default=DATA, help="where the data is made and kept")
    data = parser.parse_args().data
    make_standard_data(data)
    for library in LIBRARIES:  # Libraries share genomes, so those are unpacked before the workers start.
        simulate(library, data)
        genome(library.reference, data)
    with ProcessPoolExecutor(2) as pool:
        seen = list(pool.map(partial(observe, data), LIBRARIES))
    rows = np.concatenate([table for _, table in seen])
    for source, weights in fit(seen[0][0], rows).items():
        entries = (f"Map.entry(MapqFeature.{feature}, {weight:.2f})" for feature, weight in weights.items() if abs(weight) >= 0.005)
        print(f"ErrorSource.{source}, Map.ofEntries({', '.join(entries)}),")


if __name__ == "__main__":
    main()
