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

/**
 * The bodies' outlines as path data, for an SVG `<path>` or a `Path2D`. It is in metres from the
 * source, with y negated because a screen's y points down.
 */
export function outlinePath(bodies: readonly Body[]): string {
  return bodies.map(outlineOf).join("");
}
