import { BrickWall, Circle, Crosshair, MapPin, Square } from "lucide-react";
import { create } from "zustand";
import { DEFAULT_MATERIAL, SCENE_LIMITS } from "../../../../core/fdtd/scene.ts";
import type { Point, Scatterer, Scene } from "../../../../core/fdtd/scene.ts";
import { formatMetres } from "../../../../core/quantity/format.ts";
import { endsOf, gapTo, type Shape } from "../../../plot/draw/shapes.ts";
import type { Item, Sheet } from "../../../plot/draw/sheet.ts";
import { distance } from "../../../plot/draw/snap.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { MAX_PROBES } from "./markers.tsx";

type Material = Scatterer["permittivity"];

export const SOURCE: Point = [0, 0];

/** What new bodies are made of. `permittivity` is the last one typed. */
export const useMaterial = create<{ conducting: boolean; permittivity: number }>(() => ({
  conducting: true,
  permittivity: DEFAULT_MATERIAL.permittivity,
}));

export function newMaterial(): Material {
  const { conducting, permittivity } = useMaterial.getState();
  return conducting ? "conductor" : permittivity;
}

/** Undefined for the target and the probes, which only mark places. */
export function materialOf(scene: Scene, { kind, index }: Item): Material | undefined {
  return { scatterer: scene.scatterers, wall: scene.walls }[kind]?.[index]?.permittivity;
}

/** The scene with an item put in. A body keeps its material unless it is given another. */
export function withItem(
  scene: Scene,
  item: Item,
  permittivity = materialOf(scene, item) ?? newMaterial(),
): Scene {
  const { kind, index, shape } = item;
  const { form, size } = shape;
  const [from, to] = endsOf(shape);
  if (kind === "target") return { ...scene, target: from };
  if (form === "marker") return { ...scene, probes: scene.probes.toSpliced(index, 1, from) };
  if (form === "wall") {
    const wall = { from, to, thicknessM: size, permittivity };
    return { ...scene, walls: scene.walls.toSpliced(index, 1, wall) };
  }
  const outline: Scatterer["shape"] = form === "square" ? form : "circle";
  const body = { x: from[0], y: from[1], radiusM: size, shape: outline, permittivity };
  return { ...scene, scatterers: scene.scatterers.toSpliced(index, 1, body) };
}

export function without(scene: Scene, { kind, index }: Item): Scene {
  if (kind === "scatterer") return { ...scene, scatterers: scene.scatterers.toSpliced(index, 1) };
  if (kind === "wall") return { ...scene, walls: scene.walls.toSpliced(index, 1) };
  if (kind === "probe") return { ...scene, probes: scene.probes.toSpliced(index, 1) };
  return { ...scene, target: null };
}

/** A body's range is that of its near face, where its echo begins. */
function measure(shape: Shape): string {
  const { form, size } = shape;
  const range = formatMetres(gapTo(shape, SOURCE));
  if (form === "marker") return `range ${range}`;
  const extent: Partial<Record<Shape["form"], string>> = {
    circle: `radius ${formatMetres(size)}`,
    square: `side ${formatMetres(2 * size)}`,
    wall: `${formatMetres(distance(...endsOf(shape)))} by ${formatMetres(size)}`,
  };
  return `near face ${range}, ${extent[form]}`;
}

function toolsFor(sizeM: number): Sheet["tools"] {
  const body = (form: Shape["form"], label: string) => ({
    ...{ form, label, kind: "scatterer", size: sizeM / 40 },
    hint: `Press the field to add a ${label.toLowerCase()}; drag to size it.`,
  });
  const marker = (kind: string, hint: string) => ({ kind, hint, form: "marker", size: 0 }) as const;
  return {
    circle: { ...body("circle", "Cylinder"), icon: Circle },
    square: { ...body("square", "Square"), icon: Square },
    wall: {
      ...{ kind: "wall", form: "wall", size: sizeM / 80, label: "Wall", icon: BrickWall },
      hint: "Drag out a wall, or press at each of its ends.",
    },
    target: {
      ...marker("target", "Press to mark the target. It scatters nothing."),
      label: "Target",
      icon: Crosshair,
    },
    probe: {
      ...marker("probe", "Press to add a probe, which traces the field there."),
      label: "Probe",
      icon: MapPin,
    },
  };
}

/** A scene as the drawing tools see it. */
export function sheetOf(scene: Scene): Sheet {
  const { sizeM, probes, target } = scene;
  const marker = (at: Point): Shape => ({ form: "marker", points: [at], size: 0 });
  const bodies = scene.scatterers.map(({ shape, x, y, radiusM }): Shape => ({
    form: shape,
    points: [[x, y]],
    size: radiusM,
  }));
  const walls = scene.walls.map(({ from, to, thicknessM }): Shape => ({
    form: "wall",
    points: [from, to],
    size: thicknessM,
  }));
  return {
    box: [-sizeM / 2, -sizeM / 2, sizeM / 2, sizeM / 2],
    lists: {
      probe: { shapes: probes.map(marker), max: MAX_PROBES, numbered: true },
      target: { shapes: target ? [marker(target)] : [], max: 1 },
      scatterer: { shapes: bodies, max: SCENE_LIMITS.scatterers },
      wall: { shapes: walls, max: SCENE_LIMITS.walls },
    },
    tools: toolsFor(sizeM),
    measure,
    detail(item) {
      const material = materialOf(scene, item);
      return typeof material === "number" ? `permittivity ${material}` : material;
    },
    save(item) {
      const next = withItem(scene, item);
      editScene(next);
      return sheetOf(next);
    },
    remove: (item) => editScene(without(scene, item)),
  };
}
