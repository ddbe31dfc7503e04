"""The full-wave check in Meep, in units of one cell: its time, and its mean P_DC without noise."""

import json
import sys
import time

import meep as mp
import numpy as np

PLACES = np.exp(2j * np.pi * np.arange(64) / 64)

# Enough that no echo of the run is aliased onto the target's range.
FREQUENCIES = 25

# The pulse peaks this many periods after it starts.
DELAY = 4


def frequencies(job):
    carrier = 1 / (job["stepsPerPeriod"] * job["courant"])
    return carrier, carrier * (1 + job["band"] * np.linspace(-1, 1, FREQUENCIES))


def run(job, bodies):
    """The spectra at the source and at each of the target's places, and the time of the steps."""
    carrier, band = frequencies(job)
    pulse = mp.GaussianSource(frequency=carrier, width=1 / carrier, cutoff=DELAY)
    sim = mp.Simulation(
        cell_size=mp.Vector3(job["cells"], job["cells"]),
        resolution=1,
        Courant=job["courant"],
        boundary_layers=[mp.PML(job["absorberCells"])],
        geometry=[
            mp.Cylinder(body["radius"], center=mp.Vector3(body["x"], body["y"]), material=mp.metal)
            for body in bodies
        ],
        sources=[mp.Source(pulse, component=mp.Ez, center=mp.Vector3())],
        eps_averaging=False,
    )
    monitors = [
        sim.add_dft_fields([mp.Ez], band, center=mp.Vector3(at.real, at.imag), size=mp.Vector3())
        for at in np.round([0, *(job["range"] * PLACES)])
    ]
    sim.init_sim()
    start = time.perf_counter()
    sim.run(until=job["steps"] * sim.fields.dt)
    seconds = time.perf_counter() - start
    spectra = [
        [np.mean(sim.get_dft_array(monitor, mp.Ez, index)) for index in range(FREQUENCIES)]
        for monitor in monitors
    ]
    return np.array(spectra), seconds


def coverage(job, bodies, spectra, free):
    carrier, band = frequencies(job)
    weights = np.exp(-2 * np.pi * ((band / carrier - 1) / job["band"]) ** 2)
    weights /= weights.sum()
    phase = 2 * np.pi * band * job["range"]
    hankel = np.sqrt(2 / (np.pi * phase)) * np.exp(1j * phase)
    source = np.abs(free[1:] / hankel).mean(axis=0) * np.exp(2j * np.pi * band * DELAY / carrier)
    echo = (spectra[0] - free[0]) / source / hankel**2
    width = 4 / (2 * np.pi * carrier) * abs(echo @ weights) ** 2

    in_air = np.ones(len(PLACES), dtype=bool)
    for body in bodies:
        in_air &= abs(job["range"] * PLACES - complex(body["x"], body["y"])) > body["radius"]
    gains = abs((spectra[1:] / free[1:]) ** 2 @ weights)[in_air] ** 2
    return float(np.mean(np.exp(-width / job["maskingWidth"] / gains)))


def solve(job):
    """Only the scenes' steps are timed: not their set-up, their reading or free space."""
    free, _ = run(job, [])
    runs = [run(job, bodies) for bodies in job["scenes"]]
    pdcs = [coverage(job, bodies, spectra, free) for bodies, (spectra, _) in zip(job["scenes"], runs)]
    return {"seconds": sum(seconds for _, seconds in runs), "pdc": float(np.mean(pdcs))}


mp.verbosity(0)
print(json.dumps(solve(json.load(sys.stdin))))
