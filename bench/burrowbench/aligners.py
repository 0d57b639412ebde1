"""How to run each aligner, and how to time a run. $BURROW names another Burrow, such as an installed one."""
import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from burrowbench.commands import ROOT

BURROW = os.environ.get("BURROW", str(ROOT / "burrow"))


@dataclass(frozen=True)
class Aligner:
    """The commands take {ref}, {threads} and {length}; the read files follow the align command."""

    name: str
    index: tuple[str, ...]
    align: tuple[str, ...]

    def is_installed(self) -> bool:
        return shutil.which(self.align[0]) is not None

    def ready(self, reference: Path, threads: int, length: int) -> list[str]:
        """The align command, once the index is there."""
        index, align = ([word.format(ref=reference, threads=threads, length=length) for word in words] for words in (self.index, self.align))
        done = Path(f"{reference}.{self.name}.{length if '-r{length}' in self.index else 'all'}.indexed")
        if not done.exists():
            timed(index)
            done.touch()
        return align


ALIGNERS = (
    Aligner("burrow", (BURROW, "index", "-t{threads}", "{ref}"), (BURROW, "align", "-t{threads}", "{ref}")),
    Aligner("bwa", ("bwa", "index", "{ref}"), ("bwa", "mem", "-t{threads}", "{ref}")),
    Aligner("minibwa", ("minibwa", "index", "-t{threads}", "{ref}"), ("minibwa", "map", "-t{threads}", "{ref}")),
    Aligner(
        "strobealign",
        ("strobealign", "-t{threads}", "--create-index", "-r{length}", "{ref}"),
        ("strobealign", "-t{threads}", "--use-index", "-r{length}", "{ref}"),
    ),
)


@dataclass(frozen=True)
class Cost:
    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float


def timed(command: list[str], output: Path = Path(os.devnull)) -> Cost:
    """Runs a whole process. Its peak memory includes the pages of files that it has mapped."""
    with output.open("wb") as out, tempfile.TemporaryFile() as messages, tempfile.NamedTemporaryFile("r") as usage:
        # A child of this script would report the script's own peak memory if that is higher.
        measured = ["time", "-f", "%e %U %S %M", "-o", usage.name, *command]
        if subprocess.run(measured, stdout=out, stderr=messages).returncode != 0:
            messages.seek(0)
            raise SystemExit(f"{' '.join(command)} failed:\n{messages.read().decode()[-2000:]}")
        wall, user, system, kilobytes = map(float, usage.read().split())
    return Cost(wall, user + system, kilobytes / 1024)


def lines_of_pipe(pipe: str, *files: Path) -> list[str]:
    """Runs commands in bash, where the files are $1, $2 and so on."""
    run = subprocess.run(["bash", "-o", "pipefail", "-c", pipe, "bash", *files], capture_output=True, text=True)
    if run.returncode != 0:
        raise SystemExit(f"{pipe} failed:\n{run.stderr[-2000:]}")
    return run.stdout.splitlines()
