"""Made-up recordings of any length at 100 Hz, from an hour that repeats."""

import array
import datetime
import itertools
import random
import struct
from collections.abc import Iterator

RATE_HZ = 100
MINUTE = 60 * RATE_HZ
BLOCK = 120  # Samples in a block of an Axivity file.
START = datetime.datetime(2024, 3, 4)

Sample = tuple[float, ...]


def standing(minutes: int, sway_ms2: float, chance: random.Random) -> list[Sample]:
    """Sensor noise on top of a sway that has no rhythm."""
    sway = [0.0, 0.0, 0.0]
    samples = []
    for _ in range(minutes * MINUTE):
        sway = [0.97 * value + chance.gauss(0, 0.24 * sway_ms2) for value in sway]
        samples.append(tuple(g + value + chance.gauss(0, 0.03) for g, value in zip((9.71, 0, -1.36), sway)))
    return samples


def an_hour(walks: list[list[Sample]], busy: bool) -> list[Sample]:
    """Every ten minutes have one of the six walks and two minutes of other movement; if busy, nothing but walks."""
    chance = random.Random(1)
    pause = standing(2, 0, chance) + standing(2, 0.6, chance) + standing(5, 0, chance)
    if busy:
        strides = [sample for walk in walks for sample in walk[4 * RATE_HZ:-4 * RATE_HZ]]
        return list(itertools.islice(itertools.cycle(strides), 60 * MINUTE))
    return [sample for walk in walks for sample in (walk + pause)[:10 * MINUTE]]


def as_csv(hour: list[Sample], hours: int) -> Iterator[bytes]:
    yield b"time_s,acc_v,acc_ml,acc_ap\n"
    rows = [b".%02d,%.3f,%.3f,%.3f\n" % (index % RATE_HZ, *sample) for index, sample in enumerate(hour)]
    seconds = [[b"", *rows[first:first + RATE_HZ]] for first in range(0, len(rows), RATE_HZ)]
    for second in range(3600 * hours):
        yield (b"%d" % second).join(seconds[second % 3600])


def packed(sample: Sample) -> int:
    """Ten bits for each axis, at 128 counts to 1 g."""
    return 1 << 30 | sum((round(128 * value / 9.80665) & 0x3FF) << 10 * axis for axis, value in enumerate(sample))


def block_head(number: int, first_s: float) -> bytes:
    """The first sample is stamped to 1/32768 s. The firmware moves its index back by that fraction."""
    ticks = round(32768 * first_s)
    time = START + datetime.timedelta(seconds=ticks >> 15)
    clock = (time.year - 2000) << 26 | time.month << 22 | time.day << 17 | time.hour << 12 | time.minute << 6
    fraction = ticks & 0x7FFF
    return struct.pack("<2sHH4xII6xBBhH", b"AX", 508, 0x8000 | fraction, number, clock | time.second, 0x4A, 0x30,
                       -(RATE_HZ * fraction >> 15), BLOCK)


def as_cwa(hour: list[Sample], hours: int, drifting: bool) -> Iterator[bytes]:
    """A drifting clock runs 1 to 1.4 % slow and changes every ten minutes, so every sample must be interpolated."""
    yield b"MD\xfc\x03".ljust(1024, b"\0")
    bodies = [struct.pack(f"<{BLOCK}I", *map(packed, hour[at:at + BLOCK])) for at in range(0, len(hour), BLOCK)]
    sums = [sum(array.array("H", body)) for body in bodies]
    first_s = 0.0
    for number in range(len(bodies) * hours):
        head = block_head(number, first_s)
        checksum = -sum(array.array("H", head)) - sums[number % len(bodies)]
        yield head + bodies[number % len(bodies)] + struct.pack("<H", checksum & 0xFFFF)
        first_s += BLOCK / RATE_HZ * (1.01 + 0.001 * (number // 500 % 5) if drifting else 1)
