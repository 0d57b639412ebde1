"""Scores a soft mask against a public RepeatMasker annotation; prints JSON.

usage: bench/run score mask make TRUTH.fa.gz >>genome.fa     adds the slice in upper case, and a decoy
       bench/run score mask score TRUTH.fa.gz masked.fa

The decoy is the slice reversed but not complemented: it has the same composition and tandem arrays,
and no transposon. found is the share of the truth's lower case that is masked, extra the share of its
upper case, and decoy the share of the decoy. Extra bases need not be wrong: duplications count there.
"""
import gzip
import json
import sys


def read_fasta(path: str) -> dict[str, str]:
    with gzip.open(path, "rt") if path.endswith(".gz") else open(path) as lines:
        entries = (entry.partition("\n") for entry in ("\n" + lines.read()).split("\n>")[1:])
        return {head.split()[0]: body.replace("\n", "") for head, _, body in entries}


def percent(flags: list[bool]) -> float:
    return round(100 * sum(flags) / len(flags), 2)


def main(verb: str, truth_path: str, masked_path: str = "") -> None:
    (name, truth), = read_fasta(truth_path).items()
    if verb == "make":
        print(f">{name}\n{truth.upper()}\n>{name}_decoy\n{truth.upper()[::-1]}")
        return
    masked = read_fasta(masked_path)
    pairs = list(zip(map(str.islower, truth), map(str.islower, masked[name]), strict=True))
    print(json.dumps({"found": percent([ours for theirs, ours in pairs if theirs]),
                      "extra": percent([ours for theirs, ours in pairs if not theirs]),
                      "decoy": percent(list(map(str.islower, masked[f"{name}_decoy"])))}))


if __name__ == "__main__":
    if (sys.argv[1:2], len(sys.argv)) not in ((["make"], 3), (["score"], 4)):
        sys.exit(__doc__)
    main(*sys.argv[1:])
