/** The positive half of the eight-point Gauss–Legendre rule on [−1, 1]. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

/** Visits the nodes of the eight-point rule in order from `from` to `to`. Weights are positive. */
export function visitPanel(
  from: number,
  to: number,
  visit: (x: number, weight: number) => void,
): void {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  for (let node = NODES.length - 1; node >= 0; node--)
    visit(middle - half * NODES[node]!, Math.abs(half) * WEIGHTS[node]!);
  for (let node = 0; node < NODES.length; node++)
    visit(middle + half * NODES[node]!, Math.abs(half) * WEIGHTS[node]!);
}
