"""Finds the module that a command line names, and runs it."""
import ast
import runpy
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
BENCH = PACKAGE.parent
ROOT = BENCH.parent
DATA = BENCH / "data"
GROUPS = {"data": "data", "score": "score", "suite": "suites"}


def tool(*words: str | Path) -> list[str]:
    """The command line of another of these programs."""
    return [sys.executable, str(BENCH / "run"), *map(str, words)]


def modules() -> dict[tuple[str, ...], Path]:
    found: dict[tuple[str, ...], Path] = {
        (group, file.stem.replace("_", "-")): file for group, folder in GROUPS.items() for file in sorted((PACKAGE / folder).glob("[a-z]*.py"))
    }
    return found | {("docs",): PACKAGE / "docs.py"}


def main() -> None:
    for words, file in modules().items():
        if tuple(sys.argv[1:1 + len(words)]) == words:
            sys.argv[: 1 + len(words)] = [" ".join(("bench/run", *words))]
            runpy.run_module(".".join(file.relative_to(BENCH).with_suffix("").parts), run_name="__main__")
            return
    summaries = {" ".join(words): (ast.get_docstring(ast.parse(file.read_text())) or "").partition("\n")[0] for words, file in modules().items()}
    sys.exit("usage: bench/run COMMAND [ARGUMENTS]\n\n" + "\n".join(f"  {name:21}{summary}" for name, summary in summaries.items()))
