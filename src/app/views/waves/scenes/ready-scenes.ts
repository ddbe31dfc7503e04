import { readScene } from "../../../../core/fdtd/read-scene.ts";
import type { Point, Scatterer, Scene, SceneInput, Wall } from "../../../../core/fdtd/scene.ts";
import type { Lighting } from "../../../state/scene-edits.ts";

export interface ReadyScene {
  name: string;
  hint: string;
  /** Null is a draw of the paper's clutter. */
  scene: Scene | null;
  settings: Lighting;
}

type Material = Scatterer["permittivity"];

const PLASTERBOARD = 2.5;
const DRY_WOOD = 2;
const TRUNK = 4;

const WAVE = { "waves.source": "continuous", "waves.part": "total" } as const;
const PULSE = { "waves.source": "pulse", "waves.part": "total" } as const;

function circle(x: number, y: number, radiusM: number, permittivity: Material): Scatterer {
  return { x, y, radiusM, shape: "circle", permittivity };
}

function square(x: number, y: number, radiusM: number, permittivity: Material): Scatterer {
  return { x, y, radiusM, shape: "square", permittivity };
}

function wall(from: Point, to: Point, thicknessM: number, permittivity: Material): Wall {
  return { from, to, thicknessM, permittivity };
}

function drawn(input: SceneInput): Scene {
  return readScene({ cellsPerWavelength: 16, bandwidthHz: 3e8, ...input });
}

const TREES: [x: number, y: number, radiusM: number][] = [
  [1.6, 1.1, 0.14],
  [1.9, -0.9, 0.18],
  [2.5, 0.35, 0.11],
  [3.3, 1.5, 0.2],
  [3.4, -1.6, 0.13],
  [2.4, 2.7, 0.16],
  [2.3, -2.9, 0.21],
  [0.8, 2.2, 0.19],
  [0.6, -2, 0.12],
  [1.1, 3.4, 0.12],
  [0.9, -3.4, 0.15],
  [-0.7, 3, 0.17],
  [-1.1, -2.7, 0.19],
  [-1.7, 1.6, 0.13],
  [-2.4, -1, 0.16],
  [-3.1, 2.6, 0.2],
  [-3.3, 0.5, 0.12],
  [-2.9, -3.1, 0.14],
];

export const READY_SCENES: readonly ReadyScene[] = [
  {
    name: "One cylinder",
    hint: "A metal post casts a shadow behind it, and its echo makes a standing wave in front.",
    scene: drawn({
      sizeM: 4,
      cellsPerWavelength: 24,
      scatterers: [circle(1.1, 0, 0.25, "conductor")],
      probes: [[1.7, 0]],
    }),
    settings: WAVE,
  },
  {
    name: "Two in one cell",
    hint: "Two posts give one echo at 100 MHz. Widen the pulse to 400 MHz to part them.",
    // The ranges differ by a whole number of half wavelengths, so the echoes merge in phase.
    scene: drawn({
      sizeM: 7,
      bandwidthHz: 1e8,
      scatterers: [circle(1.7, 1.275, 0.12, "conductor"), circle(2.3, -1.725, 0.12, "conductor")],
      target: [1.604, 1.203],
    }),
    settings: PULSE,
  },
  {
    name: "Shadowed target",
    hint: "A metal box hides the target. Compare the probe in the shadow with the other.",
    scene: drawn({
      sizeM: 6,
      scatterers: [square(1.27, 0, 0.3, "conductor"), circle(2.45, 0, 0.15, "conductor")],
      target: [2.3, 0],
      probes: [
        [2, 0],
        [0, 2],
      ],
    }),
    settings: WAVE,
  },
  {
    name: "Furnished room",
    hint: "Walls, a table and a steel cabinet each answer the pulse, and crowd the target's cell.",
    scene: drawn({
      sizeM: 7,
      walls: [
        wall([-2.95, 2.4], [2.95, 2.4], 0.1, PLASTERBOARD),
        wall([2.9, 2.35], [2.9, -2.35], 0.1, PLASTERBOARD),
        wall([-2.9, 2.35], [-2.9, -2.35], 0.1, PLASTERBOARD),
        wall([-2.95, -2.4], [-1.9, -2.4], 0.1, PLASTERBOARD),
        wall([-1, -2.4], [2.95, -2.4], 0.1, PLASTERBOARD),
        wall([-1.9, -2.35], [-1.26, -1.71], 0.05, DRY_WOOD),
        wall([-1.9, 1.6], [-0.5, 1.6], 0.7, DRY_WOOD),
      ],
      scatterers: [
        square(2.4, 1.9, 0.35, "conductor"),
        circle(1.3, -1.4, 0.45, DRY_WOOD),
        square(-1.2, 0.9, 0.2, DRY_WOOD),
        circle(-2.4, -0.7, 0.12, "conductor"),
      ],
      target: [2, 0.2],
    }),
    settings: PULSE,
  },
  {
    name: "Stand of trees",
    hint: "Each trunk scatters and shades, so the wave reaches the target in bright and dark streaks.",
    scene: drawn({
      sizeM: 8,
      scatterers: TREES.map(([x, y, radiusM]) => circle(x, y, radiusM, TRUNK)),
      target: [3.3, -0.2],
    }),
    settings: WAVE,
  },
  {
    name: "Empty",
    hint: "Free space, to draw in. Nothing echoes until you place something.",
    scene: drawn({ sizeM: 6 }),
    settings: WAVE,
  },
  {
    name: "The paper's random clutter",
    hint: "Squares at random, as in the paper. Edit them, and the scene becomes yours.",
    scene: null,
    settings: WAVE,
  },
];

function isAlike(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && JSON.stringify(a) === JSON.stringify(b));
}

/** The ready scene with these bodies, whatever has become of its grid, pulse and marks. */
export function readySceneLike(shown: Scene | null): ReadyScene | undefined {
  return READY_SCENES.find(({ scene }) => {
    if (!scene || !shown) return scene === shown;
    return isAlike(scene.scatterers, shown.scatterers) && isAlike(scene.walls, shown.walls);
  });
}
