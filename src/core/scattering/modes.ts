import { besselDerivative, besselOrders } from "../math/bessel.ts";
import { SPEED_OF_LIGHT } from "../math/units.ts";
import { add, magnitude, multiply, reciprocal, scale, ZERO, type Complex } from "./complex.ts";

/** A relative permittivity, or a perfect conductor. */
export type Material = number | "conductor";

/** What a circular cylinder makes of one incident mode Jₙ(kρ) e^(inφ) of E_z. */
export interface Mode {
  /** The coefficient of Hₙ(kρ) outside. */
  scattered: Complex;
  /** The coefficient of Jₙ(√ε kρ) inside. */
  inside: Complex;
}

export function wavenumber(carrierHz: number): number {
  return (2 * Math.PI * carrierHz) / SPEED_OF_LIGHT;
}

/** Modes die away quickly past n = ka. The margin also covers points close to the surface. */
function highestMode(size: number): number {
  return Math.ceil(size + 4 * Math.cbrt(size)) + 12;
}

function conductorModes(size: number, maxOrder: number): Mode[] {
  const { j, y } = besselOrders(size, maxOrder);
  return Array.from(j, (jn, n) => ({
    scattered: scale(reciprocal({ re: jn, im: y[n]! }), -jn),
    inside: ZERO,
  }));
}

/** E_z and its radial derivative are continuous across the surface. */
function dielectricModes(size: number, index: number, maxOrder: number): Mode[] {
  const outer = besselOrders(size, maxOrder + 1);
  const inner = besselOrders(index * size, maxOrder + 1).j;
  const mismatch = (orders: Float64Array, n: number) =>
    index * besselDerivative(inner, n) * orders[n]! - inner[n]! * besselDerivative(orders, n);

  return Array.from({ length: maxOrder + 1 }, (_, n) => {
    const regular = mismatch(outer.j, n);
    const inverse = reciprocal({ re: regular, im: mismatch(outer.y, n) });
    return {
      scattered: scale(inverse, -regular),
      inside: multiply(inverse, { re: 0, im: -2 / (Math.PI * size) }),
    };
  });
}

/** Modes 0 and up of a cylinder whose electrical size is ka. Mode −n mirrors mode n. */
export function cylinderModes(size: number, material: Material): Mode[] {
  const maxOrder = highestMode(size);
  return material === "conductor"
    ? conductorModes(size, maxOrder)
    : dielectricModes(size, Math.sqrt(material), maxOrder);
}

/** Σ termₙ e^(inφ) over all n, for terms that are even in n. */
export function sumModes(terms: readonly Complex[], angle: number): Complex {
  return terms.reduce(
    (sum, term, n) => add(sum, scale(term, n === 0 ? 1 : 2 * Math.cos(n * angle))),
    ZERO,
  );
}

/** |Σ (−1)ⁿ aₙ|²: the strength of the far field that returns towards a plane wave's source. */
export function backscatter(size: number, material: Material): number {
  const coefficients = cylinderModes(size, material).map((mode) => mode.scattered);
  return magnitude(sumModes(coefficients, Math.PI)) ** 2;
}
