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

/** ∫ f ≈ Σ weight · f(point), with positive weights. */
export interface Rule {
  points: number[];
  weights: number[];
}

/** A recurrence coefficient this small means that the rule has no more distinct points to give. */
const EXHAUSTED = 1e-7;

/** A symmetric tridiagonal matrix. `beside[i]` joins rows i and i + 1, and the last is 0. */
interface Tridiagonal {
  diagonal: number[];
  beside: number[];
}

/** Stieltjes' procedure: the recurrence of the polynomials orthonormal under `shares`. */
function recurrence(points: number[], shares: number[], size: number): Tridiagonal {
  const diagonal: number[] = [];
  const beside: number[] = [];
  const current = shares.map((share) => Math.sqrt(share));
  const previous = shares.map(() => 0);
  for (let coupling = 0; ;) {
    let centre = 0;
    for (let i = 0; i < points.length; i++) centre += points[i]! * current[i]! ** 2;
    diagonal.push(centre);

    let squares = 0;
    for (let i = 0; i < points.length; i++) {
      const next = (points[i]! - centre) * current[i]! - coupling * previous[i]!;
      previous[i] = current[i]!;
      current[i] = next;
      squares += next * next;
    }
    coupling = Math.sqrt(squares);
    if (diagonal.length === size || coupling < EXHAUSTED)
      return { diagonal, beside: [...beside, 0] };
    beside.push(coupling);
    for (let i = 0; i < points.length; i++) current[i]! /= coupling;
  }
}

/** One shifted QR step on rows 0 to `last`. `firstRow` follows the rotations. */
function chaseBulge({ diagonal, beside }: Tridiagonal, last: number, firstRow: number[]): void {
  const gap = (diagonal[last - 1]! - diagonal[last]!) / 2;
  const joint = beside[last - 1]! ** 2;
  const shift = diagonal[last]! - joint / (gap + (gap < 0 ? -1 : 1) * Math.sqrt(gap ** 2 + joint));
  let kept = diagonal[0]! - shift;
  let bulge = beside[0]!;
  for (let row = 0; row < last; row++) {
    const length = Math.sqrt(kept ** 2 + bulge ** 2);
    const cos = length === 0 ? 1 : kept / length;
    const sin = length === 0 ? 0 : bulge / length;
    if (row > 0) beside[row - 1] = length;

    const upper = diagonal[row]!;
    const lower = diagonal[row + 1]!;
    const moved = sin * (sin * (lower - upper) + 2 * cos * beside[row]!);
    diagonal[row] = upper + moved;
    diagonal[row + 1] = lower - moved;
    kept = cos * sin * (lower - upper) + (cos ** 2 - sin ** 2) * beside[row]!;
    beside[row] = kept;
    bulge = sin * beside[row + 1]!;
    beside[row + 1]! *= cos;

    const first = firstRow[row]!;
    firstRow[row] = cos * first + sin * firstRow[row + 1]!;
    firstRow[row + 1] = cos * firstRow[row + 1]! - sin * first;
  }
}

/** Golub and Welsch: the points are the eigenvalues, and the eigenvectors give the weights. */
function ruleOf(matrix: Tridiagonal): Rule {
  const firstRow = matrix.diagonal.map((_, row): number => (row === 0 ? 1 : 0));
  for (let last = firstRow.length - 1; last > 0; last--) {
    for (let step = 0; step < 50 && Math.abs(matrix.beside[last - 1]!) > 1e-14; step++)
      chaseBulge(matrix, last, firstRow);
  }
  return { points: matrix.diagonal, weights: firstRow.map((component) => component ** 2) };
}

/** At most `size` points that agree with a longer rule on every polynomial below degree 2·size. */
export function gaussRule(rule: Rule, size: number): Rule {
  const { points, weights } = rule;
  if (points.length <= size) return rule;
  const total = weights.reduce((sum, weight) => sum + weight);
  const low = points.reduce((least, point) => Math.min(least, point));
  const span = points.reduce((most, point) => Math.max(most, point)) - low;
  if (span === 0) return { points: [low], weights: [total] };

  const scaled = points.map((point) => (point - low) / span);
  const shares = weights.map((weight) => weight / total);
  const unit = ruleOf(recurrence(scaled, shares, size));
  return {
    points: unit.points.map((point) => low + span * point),
    weights: unit.weights.map((share) => total * share),
  };
}
