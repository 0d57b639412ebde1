"""Makes the tables of docs/benchmarks.md from bench/results. With --check, it fails if they are out of date."""
import re
import sys

from burrowbench.commands import ROOT
from burrowbench.results import load, markdown_head, markdown_row

PAGE = ROOT / "docs/benchmarks.md"
MARKED = re.compile(r"(<!-- results: (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def render(name: str) -> str:
    """Empty columns are left out. Where rows come from several runs, a last column says which."""
    table = load(name)
    rows, labels = table["rows"], table["labels"]
    used = [column for column in range(len(labels), len(rows[0]["cells"])) if any(row["cells"][column] for row in rows)]
    runs = list(dict.fromkeys(f"commit {row['commit']} on {row['machine']}" for row in rows))
    letters = dict(zip(runs, "abcdefghij")) if len(runs) > 1 else {}
    lines = [markdown_head(labels, [table["figures"][column - len(labels)] for column in used] + ["Run"] * bool(letters))]
    for row in rows:
        run = [letters[f"commit {row['commit']} on {row['machine']}"]] if letters else []
        lines.append(markdown_row(row["cells"][: len(labels)] + [row["cells"][column] for column in used] + run))
    source = "; ".join(f"{letter}: {run}" for run, letter in letters.items()) or runs[0]
    return "\n".join(lines) + f"\n\n<sub>{source}</sub>\n"


def main() -> None:
    before = PAGE.read_text()
    after = MARKED.sub(lambda found: found[1] + render(found[2]) + found[3], before)
    if sys.argv[1:] != ["--check"]:
        PAGE.write_text(after)
    elif after != before:
        sys.exit("docs/benchmarks.md differs from bench/results; run bench/run docs")


if __name__ == "__main__":
    main()
