"""A scene of dielectric squares in Meep, in units of one cell: its time, and its rings' mean power."""

import json
import sys
import time

import meep as mp
import numpy as np


def block(body, edge):
    """A square, cut off at the region's edge as ours are."""
    centre = np.array([body["x"], body["y"]])
    low = np.maximum(centre - body["radius"], -edge)
    high = np.minimum(centre + body["radius"], edge)
    return mp.Block(
        center=mp.Vector3(*(low + high) / 2),
        size=mp.Vector3(*(high - low), mp.inf),
        material=mp.Medium(epsilon=body["permittivity"]),
    )


def build(job):
    period = job["stepsPerPeriod"] * job["courant"]
    wave = mp.ContinuousSource(frequency=1 / period, width=1.2 * period, slowness=5)
    edge = job["cells"] / 2 - job["absorberCells"]
    sim = mp.Simulation(
        cell_size=mp.Vector3(job["cells"], job["cells"]),
        resolution=1,
        Courant=job["courant"],
        boundary_layers=[mp.PML(job["absorberCells"])],
        geometry=[block(body, edge) for body in job["bodies"]],
        sources=[mp.Source(wave, component=mp.Ez, center=mp.Vector3())],
    )
    sim.init_sim()
    return sim


def run_to(sim, step):
    sim.run(until=(step - sim.timestep() - 0.5) * sim.fields.dt)
    assert sim.timestep() == step


def carrier_amplitude(sim, job):
    """Takes the last two steps. A transform at zero frequency sums E_z on Yee's own points."""
    where = mp.Volume(center=mp.Vector3(), size=mp.Vector3(job["cells"] - 5, job["cells"] - 5))
    sums = sim.add_dft_fields([mp.Ez], [0], where=where, yee_grid=True, decimation_factor=1)
    totals = []
    for step in (job["steps"] - 1, job["steps"]):
        run_to(sim, step)
        totals.append(sim.get_dft_array(sums, mp.Ez, 0).real)
    before, now = totals[0], totals[1] - totals[0]
    turn = 2 * np.pi / job["stepsPerPeriod"]
    return now + 1j * (before - now * np.cos(turn)) / np.sin(turn)


def ring_power(amplitude, radius):
    count = int(np.pi * radius) + 32
    angles = 2 * np.pi * np.arange(count) / count
    x = amplitude.shape[0] // 2 + radius * np.cos(angles)
    y = amplitude.shape[1] // 2 + radius * np.sin(angles)
    i, j = x.astype(int), y.astype(int)

    def along_x(row):
        return amplitude[i, row] * (i + 1 - x) + amplitude[i + 1, row] * (x - i)

    return float(np.mean(np.abs(along_x(j) * (j + 1 - y) + along_x(j + 1) * (y - j)) ** 2))


def solve(job):
    """Only the steps are timed: neither the set-up, nor the last two steps with their reading."""
    sim = build(job)
    start = time.perf_counter()
    run_to(sim, min(job["lapSteps"], job["steps"] - 3))
    lap = time.perf_counter() - start
    run_to(sim, job["steps"] - 2)
    seconds = time.perf_counter() - start
    amplitude = carrier_amplitude(sim, job)
    powers = [ring_power(amplitude, radius) for radius in job["rings"]]
    return {"seconds": seconds, "lapSeconds": lap, "powers": powers}


mp.verbosity(0)
print(json.dumps(solve(json.load(sys.stdin))))
