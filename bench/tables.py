"""Prints Markdown tables a row at a time, since a row can take minutes."""


def print_row(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_titles(labels: list[str], numbers: list[str]) -> None:
    print()
    print_row(labels + numbers)
    print_row(["---"] * len(labels) + ["--:"] * len(numbers))
