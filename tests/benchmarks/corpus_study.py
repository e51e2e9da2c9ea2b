#!/usr/bin/env python3
"""Turn a corpus of walks into a study report: write its manifest, and run `gaitdesk study` on it.

A trial is a folder SET/TRIAL with trunk.csv, reference.csv on the same clock, and meta.json. The reference is cut to
the spans in which meta.json calls it complete. Further options, such as --method deldin, go to `gaitdesk study`.
"""

import argparse
import csv
import json
import subprocess
import sys
from pathlib import Path
from typing import Any


def write_reference(trial: Path, spans: list[list[float]], target: Path) -> None:
    with (trial / "reference.csv").open(newline="") as source, target.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["time_s", "event", "side", "pass"])
        for row in csv.DictReader(source):
            for number, (start, end) in enumerate(spans, 1):
                if start <= float(row["time_s"]) <= end:
                    table.writerow([row["time_s"], row["event"], row["side"], number])


def manifest_row(trial: Path, out: Path) -> list[Any]:
    meta = json.loads((trial / "meta.json").read_text())
    reference = Path("references") / trial.parent.name / f"{trial.name}.csv"
    (out / reference).parent.mkdir(parents=True, exist_ok=True)
    write_reference(trial, meta["scored"], out / reference)
    group = meta["group"] if meta["group"] in ("healthy", "stroke") else "other"
    return [trial.resolve() / "trunk.csv", reference, f"{trial.parent.name} {meta['person']}", group, meta["height_m"]]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("out", type=Path)
    args, options = parser.parse_known_args()
    args.out.mkdir(parents=True, exist_ok=True)
    manifest = args.out / "manifest.csv"
    with manifest.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["recording", "reference", "person", "group", "height"])
        table.writerows(manifest_row(path.parent, args.out) for path in sorted(args.corpus.glob("*/*/trunk.csv")))
    command = [args.program.resolve(), "study", manifest, "--out", args.out, "--offset", "0"]
    return subprocess.run([*command, "--title", "Validation on public recordings", *options], check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
