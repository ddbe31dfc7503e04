export interface Complex {
  re: number;
  im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function scale(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function magnitude(a: Complex): number {
  return Math.hypot(a.re, a.im);
}

/** Divides by the magnitude twice, as its square overflows for a high mode of a thin cylinder. */
export function reciprocal(a: Complex): Complex {
  const size = magnitude(a);
  return { re: a.re / size / size, im: -a.im / size / size };
}
