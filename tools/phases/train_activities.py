#!/usr/bin/env python3
"""Train the models that tell level walking from stairs, running and other rhythms. Takes a minute.

    train_activities.py ../shared --out resources/phases

The features are those of core/detect/activities.cpp. To score on people left out, build with the weights of --without.
"""

import argparse
import csv
import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage, signal

from phase_data import Array

RATE_HZ, WINDOW = 25, 100
LEVEL, STAIRS, RUNNING, OTHER = range(4)
# Only sets with an open licence. Stairs and exercise are from a chest, so each is also shown as if from lower down.
LEVEL_SETS = {"speed/felius": 3.0, "speed/felius_healthy": 1.0, "speed/ipol_healthy": 1.0, "speed/ipol_semiogram": 0.3,
              "speed/maartens": 2.0, "speed/mobgap": 0.3, "activities/stanford_pd": 0.5, "activities/tdcs_fog": 2.0}
DSADS = {"walking": (LEVEL, 0.7), "treadmill_flat": (LEVEL, 0.7), "stairs_up": (STAIRS, 2.0),
         "stairs_down": (STAIRS, 1.5), "running": (RUNNING, 1.5), "cycling_upright": (OTHER, 1.5),
         "cycling_recumbent": (OTHER, 1.0), "rowing": (OTHER, 0.7), "jumping": (OTHER, 0.4)}
VEHICLE_SHARE, MOVING_MS2 = 0.5, 0.2
FOLDS, UNITS, STEPS, BATCH = 5, 16, 2500, 256
# Stairs and running are told by how far and how fast the trunk rises, and by how little it brakes meanwhile. With five
# people to learn from, only a straight boundary on these carries over from the chest to the pelvis.
BOUNCE, RIDGE = [3, 6, 7, 8, 9], 0.02
LASTING_S, NOISE, DECAY = 4, 0.2, 1e-3  # of the network for other rhythms, which sees the features' running means

Weights = list[Array]


@dataclass(frozen=True)
class Clip:
    group: str
    person: str
    kind: int
    frames: Array  # x, y and z at RATE_HZ


def frames_of(folder: Path) -> Array:
    """The mean of each 25th of a second."""
    table = np.loadtxt(folder / "trunk.csv", delimiter=",", skiprows=1, usecols=(0, 1, 2, 3))
    period_s = (table[-1, 0] - table[0, 0]) / (len(table) - 1)
    sums = np.vstack([np.zeros(3), np.cumsum(table[:, 1:], 0)])
    edges = np.arange(0, len(table) + 1e-6, 1 / RATE_HZ / period_s)
    return np.asarray(np.diff([np.interp(edges, np.arange(len(sums)), s) for s in sums.T]).T * RATE_HZ * period_s)


def features_of(frames: Array) -> Array:
    """A row for each second: the shape of the vertical movement, and how the level movement goes with it."""
    def smooth(sigma_s: float) -> Array:
        return np.asarray(ndimage.gaussian_filter1d(frames, sigma_s * RATE_HZ, axis=0, mode="mirror"))

    def windows(x: Array) -> Array:
        return np.asarray(sliding_window_view(x, WINDOW, 0)[::RATE_HZ])

    taper = np.sin(np.pi * (np.arange(WINDOW) + 0.5) / WINDOW)
    taper /= taper.sum()
    fine, steps = smooth(0.03), smooth(0.1) - smooth(0.3)
    gravity = windows(fine) @ taper
    up = gravity / np.linalg.norm(gravity, axis=1, keepdims=True)

    def split(x: Array) -> tuple[Array, Array]:
        vertical = np.einsum("nc,ncw->nw", up, x)
        return vertical, x - up[..., None] * vertical[:, None]

    def size(x: Array) -> Array:
        return np.asarray(np.sqrt((x * x @ taper).reshape(len(x), -1).sum(1) + 1e-6))

    v, h = split(windows(fine) - gravity[..., None])
    dv, dh = split(windows(np.gradient(fine, axis=0)))
    step_v, step_h = split(windows(steps))
    step_dv, step_dh = split(windows(np.gradient(steps, axis=0)))
    _, sway = split(windows(smooth(0.3)) - gravity[..., None])

    def along(x: Array) -> Array:
        return np.asarray(np.linalg.norm((step_h * x[:, None]) @ taper, axis=1) / size(x) / size(step_v) + 0.1)

    def skew(x: Array) -> Array:
        return np.asarray((x * x * x) @ taper / size(x) ** 3)

    ratios = [size(v), size(v * v) / size(v) ** 2, size(dv) / size(v), size(step_v) / size(v),
              size(step_dv) / size(step_v), along(step_v), along(step_dv), size(h) / size(v), size(dh) / size(h),
              size(step_h) / size(step_v), size(step_dh) / size(step_h), size(sway) / size(step_h)]
    return np.stack([skew(v), skew(dv), skew(step_v), *np.log(ratios)], 1)


def varied(clip: Clip, rng: np.random.Generator) -> Array:
    """At another pace and vigour, and with more or less level movement. Stairs keep the height of their steps."""
    mean = clip.frames.mean(0)
    up, movement = mean / np.linalg.norm(mean), clip.frames - mean
    paces = {STAIRS: rng.uniform(-0.1, 0.45), RUNNING: rng.normal(-0.02, 0.07)}
    pace = np.exp(paces.get(clip.kind, rng.normal(0, 0.1)))
    gain = {LEVEL: rng.normal(0, 0.1), STAIRS: rng.normal(0, 0.12) + np.log(pace), RUNNING: rng.uniform(-0.7, 0.1),
            OTHER: rng.normal(0.1, 0.3)}[clip.kind]
    vertical = np.outer(movement @ up, up)
    level = np.exp(rng.normal({STAIRS: -0.1, RUNNING: 0.3}.get(clip.kind, 0), 0.1 if clip.kind == LEVEL else 0.2))
    movement = np.exp(gain) * (vertical + level * (movement - vertical))
    movement += (movement - ndimage.gaussian_filter1d(movement, 1.5, axis=0)) * (np.exp(rng.normal(0, 0.25)) - 1)
    return np.asarray(mean + signal.resample_poly(movement, round(40 / pace), 40, axis=0))


def vehicle(number: int, rng: np.random.Generator) -> Clip:
    """Made up: a seat that bounces on its springs at random, with slow braking and cornering."""
    noise = rng.normal(size=(60 * RATE_HZ, 3))
    bounce = signal.lfilter(*signal.iirpeak(rng.uniform(1, 2.5), rng.uniform(1, 4), RATE_HZ), noise, axis=0)
    slow = ndimage.gaussian_filter1d(rng.normal(size=noise.shape), RATE_HZ, axis=0) * [0, 5, 5]
    frames = rng.uniform(0.2, 0.8) * (bounce / bounce.std(0) * [1, 0.5, 0.5] + rng.uniform(0, 0.6) * noise) + slow
    return Clip("vehicle", f"vehicle{number}", OTHER, frames + [9.81, 0, 0])


def clips_in(shared: Path) -> list[Clip]:
    clips = []
    for name in [*LEVEL_SETS, "activities/dsads"]:
        for meta in sorted(shared.glob(f"{name}/*/meta.json")):
            person = meta.parent.parent.name + json.loads(meta.read_text())["person"]
            if name in LEVEL_SETS:
                clips.append(Clip(name, person, LEVEL, frames_of(meta.parent)))
                continue
            label = next(csv.DictReader((meta.parent / "labels.csv").read_text().splitlines()))["label"]
            if label in DSADS:
                clips.append(Clip(label, person, DSADS[label][0], frames_of(meta.parent)))
    return [clip for clip in clips if len(clip.frames) > 2 * WINDOW]


def lasting(x: Array) -> Array:
    return np.asarray(ndimage.gaussian_filter1d(x, LASTING_S, axis=0, mode="mirror"))


def network(weights: Weights, x: Array) -> Array:
    return np.asarray(np.maximum(x @ weights[0] + weights[1], 0) @ weights[2] + weights[3])


def logits_of(weights: Weights, x: Array) -> Array:
    """Columns for stairs, running and other rhythms."""
    return np.hstack([x @ weights[4] + weights[5], network(weights, lasting(x))])


def fit_line(x: Array, truth: Array, shares: Array) -> tuple[Array, float]:
    """Logistic regression, by Newton's method."""
    centre, scale = x.mean(0), np.isin(np.arange(x.shape[1]), BOUNCE) / x.std(0)
    z = np.c_[(x - centre) * scale, np.ones(len(x))]
    ridge, b = np.diag([RIDGE] * x.shape[1] + [0]), np.zeros(z.shape[1])
    for _ in range(15):
        p = 1 / (1 + np.exp(-z @ b))
        b -= np.linalg.solve(z.T * (shares * p * (1 - p)) @ z + ridge, z.T @ (shares * (p - truth)) + ridge @ b)
    return b[:-1] * scale, b[-1] - centre * scale @ b[:-1]


def fit_network(x: Array, truth: Array, shares: Array) -> Weights:
    rng = np.random.default_rng(0)
    centre, scale = x.mean(0), 1 / x.std(0)
    weights = [rng.normal(0, 0.3, (x.shape[1], UNITS)), np.zeros(UNITS), rng.normal(0, 0.2, (UNITS, 1)), np.zeros(1)]
    means, squares = [0 * w for w in weights], [0 * w for w in weights]
    for step, drawn in enumerate(rng.choice(len(x), (STEPS, BATCH), p=shares / shares.sum()), 1):
        batch = (x[drawn] - centre) * scale + rng.normal(0, NOISE, (BATCH, x.shape[1]))
        hidden = np.maximum(batch @ weights[0] + weights[1], 0)
        error = (1 / (1 + np.exp(-network(weights, batch))) - truth[drawn, None]) / BATCH
        back = error @ weights[2].T * (hidden > 0)
        slopes = [batch.T @ back + DECAY * weights[0], back.sum(0), hidden.T @ error + DECAY * weights[2], error.sum(0)]
        for w, slope, mean, square in zip(weights, slopes, means, squares):
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope * slope - square)
            w -= 0.02 * (1.01 - step / STEPS) * mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-7)
    return [weights[0] * scale[:, None], weights[1] - centre * scale @ weights[0], *weights[2:]]


def moving(clip: Clip, x: Array) -> Array:
    """Which rows are no rest, nor a landing between stairs."""
    vertical_ms2 = np.exp(x[:, 3])
    return np.asarray((vertical_ms2 * np.hypot(1, np.exp(x[:, 10])) > MOVING_MS2) &
                      (vertical_ms2 > (1 if clip.kind in (STAIRS, RUNNING) else 0)))


def fit(examples: list[tuple[Clip, Array]]) -> Weights:
    """Each group is drawn as often as its share says, however much of it there is."""
    group_shares = {**LEVEL_SETS, **{label: share for label, (_, share) in DSADS.items()}, "vehicle": VEHICLE_SHARE}
    kept = np.concatenate([moving(clip, x) for clip, x in examples])
    groups = np.concatenate([np.full(len(x), list(group_shares).index(clip.group)) for clip, x in examples])[kept]
    kinds = np.concatenate([np.full(len(x), clip.kind) for clip, x in examples])[kept]
    shares = np.array(list(group_shares.values()))[groups] / np.bincount(groups)[groups]
    rows = np.vstack([x for _, x in examples])[kept]
    lines = [fit_line(rows, kinds == kind, shares * (kinds <= kind)) for kind in (STAIRS, RUNNING)]
    return [*fit_network(np.vstack([lasting(x) for _, x in examples])[kept], kinds == OTHER, shares),
            np.stack([slope for slope, _ in lines], 1), np.array([offset for _, offset in lines])]


def made_frames() -> Array:
    """Steps that grow and quicken; tests/protocol/test_daily_life.cpp makes the same."""
    t = np.arange(30 * RATE_HZ) / RATE_HZ
    angle = 2 * np.pi * (1.2 * t + 0.025 * t * t)
    return np.stack([9.81 + (0.3 + t * t / 100) * (np.sin(angle) - 0.3 * np.cos(2 * angle)), 0.8 * np.sin(angle / 2),
                     np.cos(angle)], 1)


def write(weights: Weights, out: Path) -> None:
    """The weights, and what they make of `made_frames`, for a test of the C++."""
    weights = [np.round(w, 4) for w in weights]
    lines = ["".join(f"{value:.4f}F," for value in w.T.ravel()) for w in weights]
    (out / "activity_weights.inc").write_text("\n".join(lines) + "\n")
    logits = logits_of(weights, features_of(made_frames()))
    (out / "activity_outputs.csv").write_text(",".join(f"{logit:.3f}" for logit in logits.T.ravel()) + "\n")


def examples_in(shared: Path) -> list[tuple[Clip, Array]]:
    rng = np.random.default_rng(0)
    clips = clips_in(shared) + [vehicle(number, rng) for number in range(20)]
    return [(clip, features_of(varied(clip, rng))) for clip in clips
            for _ in range(12 if clip.group in DSADS else 2)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--without", type=int, choices=range(FOLDS), help="leave out this fifth of the people")
    args = parser.parse_args()

    examples = examples_in(args.shared)
    left_out = sorted({clip.person for clip, _ in examples})[args.without::FOLDS] if args.without is not None else []
    write(fit([(clip, x) for clip, x in examples if clip.person not in left_out]), args.out)
    print("Left out:", *left_out)


if __name__ == "__main__":
    main()
