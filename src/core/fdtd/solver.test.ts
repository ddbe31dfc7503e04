import { afterEach, describe, expect, test, vi } from "vitest";
import { gridOf } from "./grid.ts";
import { resolveScene } from "./resolve-scene.ts";
import { Solver } from "./solver.ts";

const CLUTTER = [
  { x: 0.5, y: 0.2, radiusM: 0.12, permittivity: 7.1 },
  { x: -0.4, y: 0.5, radiusM: 0.1, shape: "square", permittivity: "conductor" },
  { x: 0.1, y: -0.95, radiusM: 0.2, shape: "square", permittivity: 4 },
  { x: -1, y: -1, radiusM: 0.3, permittivity: "conductor" },
];

/** A solver driven by a few cycles of the carrier, which are over after 8 periods. */
function pulsed(input) {
  const scene = resolveScene(input);
  const { stepsPerPeriod } = gridOf(scene);
  return Solver.create(scene, (step) => {
    const periods = step / stepsPerPeriod - 4;
    return Math.exp(-(periods ** 2)) * Math.sin(2 * Math.PI * periods);
  });
}

/** E_z at each step, some cells to the right of the source and above it. */
function record(solver, [right, up], steps) {
  const cell = (solver.grid.centre + up) * solver.stride + solver.grid.centre + right;
  solver.reset();
  return Array.from({ length: steps }, () => {
    solver.advance(1);
    return solver.field[cell];
  });
}

const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const mismatch = (a, b) => peak(a.map((value, index) => value - b[index])) / peak(b);

describe("physics", () => {
  test.each([
    ["on the right", [33, 0]],
    ["on the left", [-33, 0]],
    ["above", [10, 33]],
    ["below", [0, -33]],
    ["in a corner", [-33, 33]],
  ])("the absorber reflects under −50 dB %s", async (_, place) => {
    // The place is the region's last cell. In the wider region nothing can return in time.
    const near = record(await pulsed({ sizeM: 2 }), place, 330);
    const unbounded = record(await pulsed({ sizeM: 9 }), place, 330);
    expect(20 * Math.log10(mismatch(near, unbounded))).toBeLessThan(-50);
  });

  test("a pulse leaves no growth over 20,000 steps, with bodies against the absorber", async () => {
    const solver = await pulsed({ sizeM: 2, scatterers: CLUTTER });
    solver.advance(60);
    const pulse = peak(solver.field);
    const peaks = Array.from({ length: 4 }, () => {
      solver.advance(5000);
      return peak(solver.field);
    });
    expect(peaks[3]).toBeLessThan(1e-3 * pulse);
    expect(peaks[3]).toBeLessThanOrEqual(peaks[0]);
  });

  test("reciprocity: the source and the receiver can change places", async () => {
    const { cellM } = gridOf(resolveScene());
    // The receiver is inside the dielectric, so the second run has its source in one.
    const [right, up] = [16, 7];
    const scatterers = CLUTTER.slice(0, 3);
    const moved = scatterers.map((body) => ({
      ...body,
      x: body.x - right * cellM,
      y: body.y - up * cellM,
    }));
    const there = record(await pulsed({ sizeM: 4, scatterers }), [right, up], 400);
    const back = record(await pulsed({ sizeM: 4, scatterers: moved }), [-right, -up], 400);
    expect(mismatch(there, back)).toBeLessThan(1e-3);
  });

  test("a quarter turn of the scene turns the field with it", async () => {
    const turned = CLUTTER.map((body) => ({ ...body, x: -body.y, y: body.x }));
    const before = record(await pulsed({ sizeM: 2, scatterers: CLUTTER }), [25, -9], 400);
    const after = record(await pulsed({ sizeM: 2, scatterers: turned }), [9, 25], 400);
    expect(mismatch(after, before)).toBeLessThan(1e-3);
  });

  test("a conductor holds its field at exactly 0", async () => {
    const solver = await pulsed({ sizeM: 2, scatterers: CLUTTER });
    expect(peak(record(solver, [-13, 17], 200))).toBe(0);
  });

  test("so does every cell of its surface, where the field outside pulls on it", async () => {
    const scatterers = [{ ...CLUTTER[1], shape: "circle" }];
    const solver = await pulsed({ sizeM: 2, scatterers });
    const inside = [...solver.field.keys()].filter((cell) => solver.field[cell] === 0);
    const metal = inside.filter((cell) => cell % solver.stride < solver.grid.cells);
    solver.advance(90);
    expect(metal.length).toBeGreaterThan(30);
    expect(peak(metal.map((cell) => solver.field[cell]))).toBe(0);
  });
});

describe("stepping", () => {
  test("the field does not depend on how the steps are grouped", async () => {
    const scene = { sizeM: 4, scatterers: CLUTTER };
    const [singly, together] = [await pulsed(scene), await pulsed(scene)];
    for (let step = 0; step < 151; step++) singly.advance(1);
    together.advance(151);
    expect(mismatch(singly.field, together.field)).toBeLessThan(1e-5);
  });

  test("memory is handed on, and keeps nothing of its last run", async () => {
    const fresh = await pulsed({ sizeM: 1 });
    const used = await pulsed({ sizeM: 3, scatterers: CLUTTER });
    used.advance(120);
    used.dispose();
    const heir = await pulsed({ sizeM: 1 });
    expect(heir.field.buffer === used.field.buffer).toBe(true);
    expect(record(heir, [5, 3], 200)).toEqual(record(fresh, [5, 3], 200));
    expect(() => used.advance(1)).toThrow(/disposed/);
  });

  test("a field that stops being finite ends the run", async () => {
    const solver = await Solver.create(resolveScene({ sizeM: 1 }), (step) => 10 ** step);
    expect(() => solver.advance(100)).toThrow(expect.objectContaining({ code: "diverged" }));
  });
});

describe("without WebAssembly", () => {
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.resetModules();
  });

  test("the error says what is missing", async () => {
    vi.resetModules();
    const { acquireKernel } = await import("./kernel.ts");
    vi.stubGlobal("WebAssembly", undefined);
    await expect(acquireKernel(1)).rejects.toMatchObject({
      code: "unsupported",
      message: expect.stringContaining("WebAssembly with SIMD"),
    });
  });
});
