#!/usr/bin/env python3
"""Measure how well `gaitdesk compare` places walkway passes when it is given no offset.

Every trial under the given folders is turned into a walkway file by make_walkway.py of the shared material: once with
its whole passes, and then with the passes cut down to a few steps from their middle. A pass is right if it lands within
0.15 s. The "other person" rows use another trial's passes, which should all come out ambiguous.
"""

import argparse
import csv
import importlib
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

RIGHT_WITHIN_S = 0.15
Span = tuple[float, float]


def strikes_by_pass(trial: Path) -> list[list[float]]:
    with (trial / "reference.csv").open(newline="") as file:
        times = sorted(float(row["time_s"]) for row in csv.DictReader(file) if row["event"] == "heel_strike")
    return [[t for t in times if start <= t <= end] for start, end in meta(trial)["scored"]]


def meta(trial: Path) -> Any:
    return json.loads((trial / "meta.json").read_text())


def cut(passes: list[list[float]], keep: int | None, chance: random.Random) -> list[Span]:
    """The middle strikes of each pass. A treadmill minute gives three such passes."""
    spans = []
    for times in passes:
        parts = 3 if keep and len(times) > 60 else 1
        for part in range(parts):
            piece = times[part * len(times) // parts:(part + 1) * len(times) // parts]
            first = max(0, (len(piece) - keep) // 2 + chance.randint(-1, 1)) if keep else 0
            if kept := piece[first:first + keep] if keep else piece:
                spans.append((kept[0], kept[-1]))
    return spans


def place(args: argparse.Namespace, maker: Any, sensor: Path, source: Path, spans: list[Span]) -> list[Any]:
    """For each pass: whether it landed where it belongs, and whether it was marked ambiguous."""
    reference, _, stride_cm = maker.read_trial(source)
    passes = maker.make_passes(reference, spans, stride_cm, one_clock=False)
    with tempfile.TemporaryDirectory() as folder:
        walkway = Path(folder) / "walkway.txt"
        walkway.write_text(maker.render(maker.gaitrite_rows(passes), "\t"), newline="")
        subprocess.run([args.program, "compare", sensor / "trunk.csv", "--reference", walkway, "--out", folder,
                        "--method", args.method, "--no-pdf"], check=True, capture_output=True)
        found = json.loads((Path(folder) / "comparison.json").read_text())["passes"]
    return [(p["offset_s"] is not None and abs(p["offset_s"] + feet[0].first - span[0]) <= RIGHT_WITHIN_S,
             p["ambiguous"]) for p, feet, span in zip(found, passes, spans, strict=True)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("shared", type=Path, help="the folder that holds tools/make_walkway.py")
    parser.add_argument("--trials", default="corpus", help="the folder of trials inside it")
    parser.add_argument("--method", default="auto")
    parser.add_argument("--keep", type=int, nargs="*", default=[8, 5], help="heel strikes left in a cut pass")
    args = parser.parse_args()
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(args.shared / "tools"))
    maker = importlib.import_module("make_walkway")

    trials = sorted(path.parent for path in (args.shared / args.trials).glob("*/*/trunk.csv"))
    chance = random.Random(1)
    tallies: dict[str, Counter[tuple[bool, bool]]] = defaultdict(Counter)
    for trial in trials:
        surface = meta(trial)["surface"]
        for keep in [None, *args.keep]:
            spans = cut(strikes_by_pass(trial), keep, chance)
            name = f"{surface}, {keep} strikes" if keep else f"{surface}, whole"
            tallies[name].update(place(args, maker, trial, trial, spans))
        others = [t for t in trials if meta(t)["person"] != meta(trial)["person"] and meta(t)["surface"] == surface]
        other = chance.choice(others)
        spans = cut(strikes_by_pass(other), None, chance)
        results = place(args, maker, trial, other, spans)
        tallies[f"{surface}, other person"].update((False, ambiguous) for _, ambiguous in results)

    print(f"{'':28}{'passes':>8}{'right':>8}{'sure':>8}{'sure and right':>16}")
    for name, tally in sorted(tallies.items()):
        right = tally[True, False] + tally[True, True]
        print(f"{name:28}{tally.total():8}{right:8}{tally[True, False] + tally[False, False]:8}{tally[True, False]:16}")


if __name__ == "__main__":
    main()
