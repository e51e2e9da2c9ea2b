#!/usr/bin/env python3
"""Time `gaitdesk analyze` on a day's recording, as a multiple of the CPU time of md5sum on the same day's CSV.

    bench_day.py build/gaitdesk day.cwa day.csv

In that day, only the first minute of every ten holds walking. Exits with 1 if a target is missed.
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 5
MOST_RATIO = 4
MOST_MIB = 300
FEWEST_IN_WALKS = 12_000
MOST_OUTSIDE = 100


def cost(command: list[str]) -> tuple[float, float]:
    """CPU seconds of all threads, and peak memory in MiB."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{command[0]} failed with exit code {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for name in ("program", "cwa", "csv"):
        parser.add_argument(name)
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as out:
        analyze = [args.program, "analyze", args.cwa, "--out", out, "--no-pdf"]
        runs = [(cost(["md5sum", args.csv]), cost(analyze)) for _ in range(RUNS)]
        with next(Path(out).glob("*/events.csv")).open(newline="", encoding="utf-8-sig") as file:
            strikes_s = [float(row["time_s"]) for row in csv.DictReader(file) if row["event"] == "heel_strike"]

    # The least of several runs shrugs off other work on the machine.
    yardstick_s = min(md5[0] for md5, _ in runs)
    own_s = min(own[0] for _, own in runs)
    mib = max(own[1] for _, own in runs)
    in_walks = sum(time_s % 600 < 60 for time_s in strikes_s)
    outside = len(strikes_s) - in_walks
    print(f"{own_s:.2f} s, {own_s / yardstick_s:.1f} times md5sum; {mib:.0f} MiB")
    print(f"{in_walks} heel strikes in the walking minutes, {outside} outside them")
    quick = own_s <= MOST_RATIO * yardstick_s and mib <= MOST_MIB
    return 0 if quick and in_walks >= FEWEST_IN_WALKS and outside <= MOST_OUTSIDE else 1


if __name__ == "__main__":
    sys.exit(main())
