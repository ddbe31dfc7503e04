import type { Wall as SceneWall } from "../../core/fdtd/scene.ts";

type Wall = Omit<SceneWall, "permittivity">;

export interface Body {
  x: number;
  y: number;
  radiusM: number;
  shape: "circle" | "square";
}

function outlineOf({ x, y, radiusM, shape }: Body): string {
  const width = 2 * radiusM;
  if (shape === "square") return `M${x - radiusM} ${-y - radiusM}h${width}v${width}h${-width}z`;
  const halfTurn = `a${radiusM} ${radiusM} 0 0 0`;
  return `M${x - radiusM} ${-y}${halfTurn} ${width} 0${halfTurn} ${-width} 0z`;
}

function outlineOfWall({ from, to, thicknessM }: Wall): string {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const angle = Math.atan2(dy, dx);
  const [acrossX, acrossY] = [-thicknessM * Math.sin(angle), thicknessM * Math.cos(angle)];
  const corner = `${from[0] - acrossX / 2} ${acrossY / 2 - from[1]}`;
  return `M${corner}l${dx} ${-dy}l${acrossX} ${-acrossY}l${-dx} ${dy}z`;
}

/**
 * The outlines of scatterers and walls as path data, for an SVG `<path>` or a `Path2D`. It is in
 * metres from the source, with y negated because a screen's y points down.
 */
export function outlinePath(bodies: readonly (Body | Wall)[]): string {
  return bodies.map((body) => ("from" in body ? outlineOfWall(body) : outlineOf(body))).join("");
}
