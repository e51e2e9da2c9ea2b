#!/usr/bin/env python3
"""The CPU time and memory of `gaitdesk info`, against md5sum on the first file in the same run.

    tests/benchmarks/reading.py build/gaitdesk day.csv day.cwa
"""

import os
import statistics
import subprocess
import sys

RUNS = 7


def cost(command: list[str]) -> tuple[float, float]:
    """CPU seconds and peak resident MiB."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    program, *files = sys.argv[1:]
    commands = [["md5sum", files[0]], *([program, "info", file] for file in files)]
    rounds = [[cost(command) for command in commands] for _ in range(RUNS)]
    for index, command in enumerate(commands):
        seconds = statistics.median(costs[index][0] for costs in rounds)
        ratio = statistics.median(costs[index][0] / costs[0][0] for costs in rounds)
        memory = max(costs[index][1] for costs in rounds)
        print(f"{' '.join(command)}: {seconds:.2f} s, {ratio:.2f} of md5sum, {memory:.0f} MiB")


if __name__ == "__main__":
    main()
