/** Terms of each piece's series. Fewer fit sooner, but blur sharp bends. */
const TERMS = 16;

const ANGLES = Array.from({ length: TERMS }, (_, node) => (Math.PI * (node + 0.5)) / TERMS);
const COSINES = ANGLES.map((_, term) => ANGLES.map((angle) => Math.cos(term * angle)));

/** The Chebyshev coefficients of f on [start, start + 1]. */
function fitPiece(f: (x: number) => number, start: number): number[] {
  const samples = COSINES[1]!.map((node) => f(start + (node + 1) / 2));
  return COSINES.map((cosines) => {
    const sum = samples.reduce((total, sample, node) => total + sample * cosines[node]!, 0);
    return (2 * sum) / TERMS;
  });
}

/** Clenshaw's recurrence, for t in [−1, 1]. */
function sumSeries(coefficients: number[], t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let term = TERMS - 1; term > 0; term--) {
    const current = coefficients[term]! + 2 * t * next - afterNext;
    afterNext = next;
    next = current;
  }
  return coefficients[0]! / 2 + t * next - afterNext;
}

/**
 * A quick stand-in, from `min` upwards, for a costly function that is smooth on a scale of 1.
 * Each unit interval is fitted when it is first asked for, so a new table costs next to nothing.
 */
export function tabulate(f: (x: number) => number, min: number): (x: number) => number {
  const pieces: (number[] | undefined)[] = [];
  return (x) => {
    const index = Math.floor(x - min);
    const start = min + index;
    const piece = (pieces[index] ??= fitPiece(f, start));
    return sumSeries(piece, 2 * (x - start) - 1);
  };
}

/** The weight of the value at one node, in the polynomial through all the nodes, at x. */
export function lagrangeWeight(nodes: readonly number[], node: number, x: number): number {
  let above = 1;
  let below = 1;
  for (let other = 0; other < nodes.length; other++) {
    if (other === node) continue;
    above *= x - nodes[other]!;
    below *= nodes[node]! - nodes[other]!;
  }
  return above / below;
}

const STENCIL = [-2, -1, 0, 1, 2, 3];

/** A stand-in for a costly, gentle function: the quintic through its six nearest samples, each taken once. */
export function sampledEvery(spacing: number, f: (x: number) => number): (x: number) => number {
  const samples = new Map<number, number>();
  return (x) => {
    const below = Math.floor(x / spacing);
    let sum = 0;
    for (let node = 0; node < STENCIL.length; node++) {
      const index = below + STENCIL[node]!;
      let sample = samples.get(index);
      if (sample === undefined) samples.set(index, (sample = f(index * spacing)));
      sum += sample * lagrangeWeight(STENCIL, node, x / spacing - below);
    }
    return sum;
  };
}
