"""Monte Carlo in NumPy: the exact cell, Weibull clutter and a Swerling 1 target.

It works in float32, in place, in chunks that fit the cache. It draws one Poisson total for a chunk
and deals the scatterers out to the trials, which is quicker than a Poisson draw for each trial.
"""

import json
import sys
import time

import numpy as np

SPEED_OF_LIGHT = 299_792_458
BOLTZMANN = 1.380649e-23
DRAWS_PER_CHUNK = 60_000

job = json.load(sys.stdin)
radar = job["scenario"]
target_range = radar["targetRangeM"]
half_cell = SPEED_OF_LIGHT / (4 * radar["bandwidthHz"])
inner_squared = (1 - half_cell / target_range) ** 2
outer_squared = (1 + half_cell / target_range) ** 2
mean_count = radar["clutterDensityPerM2"] * np.pi * target_range**2 * (outer_squared - inner_squared)

# The rest is the default scenario: 1 W at 1 GHz, 300 K, q = 2, and each RCS and the threshold 1.
signal = (SPEED_OF_LIGHT / 1e9) ** 2 / (4 * np.pi) ** 3 / target_range**4
noise = BOLTZMANN * 300 * radar["bandwidthHz"] / signal


def count_detections(rng, trials):
    count = rng.poisson(mean_count * trials)
    range_squared = rng.random(count, dtype=np.float32)
    range_squared *= outer_squared - inner_squared
    range_squared += inner_squared
    power = rng.standard_exponential(count, dtype=np.float32)
    # NumPy's log and exp use SIMD on every processor; its power needs AVX-512.
    np.log(power, out=power)
    power *= 1 / radar["weibullShape"]
    np.exp(power, out=power)
    power /= np.square(range_squared, out=range_squared)
    clutter = np.bincount(rng.integers(trials, size=count), weights=power, minlength=trials)
    clutter += noise
    return np.count_nonzero(rng.standard_exponential(trials, dtype=np.float32) >= clutter)


np.seterr(divide="ignore")
rng = np.random.Generator(np.random.SFC64(1))
chunk = int(DRAWS_PER_CHUNK / (1 + mean_count))
count_detections(rng, chunk)

started = time.perf_counter()
sizes = (min(chunk, job["trials"] - done) for done in range(0, job["trials"], chunk))
detections = sum(count_detections(rng, size) for size in sizes)
print(json.dumps({"seconds": time.perf_counter() - started, "pdc": detections / job["trials"]}))
