/** The positive half of the eight-point Gauss–Legendre rule on [−1, 1]. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

/**
 * ∫ f from `from` to `to`, in equal panels no wider than `widestPanel`. Give the width over which
 * f changes its character: each panel is exact for a polynomial of degree 15.
 */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  widestPanel: number,
): number {
  const panels = Math.max(1, Math.ceil(Math.abs(to - from) / widestPanel));
  const halfWidth = (to - from) / (2 * panels);
  let sum = 0;
  for (let panel = 0; panel < panels; panel++) {
    const middle = from + (2 * panel + 1) * halfWidth;
    for (let node = 0; node < NODES.length; node++) {
      const offset = halfWidth * NODES[node]!;
      sum += WEIGHTS[node]! * (f(middle - offset) + f(middle + offset));
    }
  }
  return sum * halfWidth;
}
