import { besselOrders, hankelMagnitude } from "../math/bessel.ts";
import { add, magnitude, multiply, scale, ZERO, type Complex } from "./complex.ts";
import { backscatter, cylinderModes, sumModes, wavenumber, type Material } from "./modes.ts";

export interface Cylinder {
  radiusM: number;
  permittivity: Material;
}

export interface PlacedCylinder extends Cylinder {
  x: number;
  y: number;
}

type Place = readonly [x: number, y: number];

/** The exact echo width, in metres, of an infinite circular cylinder along the electric field. */
export function echoWidth({ radiusM, permittivity }: Cylinder, carrierHz: number): number {
  const k = wavenumber(carrierHz);
  return (4 / k) * backscatter(k * radiusM, permittivity);
}

function hankelOrders(x: number, maxOrder: number): Complex[] {
  const { j, y } = besselOrders(x, maxOrder);
  return Array.from(j, (re, n) => ({ re, im: y[n]! }));
}

/**
 * The exact E_z at a place, when a line source at the origin that alone would radiate H₀(kr)
 * shines on one cylinder. Graf's addition theorem gives the source's modes about its axis.
 */
export function totalField(cylinder: PlacedCylinder, [x, y]: Place, carrierHz: number): Complex {
  const { radiusM, permittivity } = cylinder;
  const k = wavenumber(carrierHz);
  const modes = cylinderModes(k * radiusM, permittivity);
  const maxOrder = modes.length - 1;
  const incident = hankelOrders(k * Math.hypot(cylinder.x, cylinder.y), maxOrder);
  const fromAxis = Math.hypot(x - cylinder.x, y - cylinder.y);
  const angle = Math.atan2(y - cylinder.y, x - cylinder.x) - Math.atan2(-cylinder.y, -cylinder.x);

  if (fromAxis < radiusM) {
    if (permittivity === "conductor") return ZERO;
    const { j } = besselOrders(Math.sqrt(permittivity) * k * fromAxis, maxOrder);
    const terms = modes.map((mode, n) => multiply(scale(mode.inside, j[n]!), incident[n]!));
    return sumModes(terms, angle);
  }

  const outgoing = hankelOrders(k * fromAxis, maxOrder);
  const terms = modes.map((mode, n) =>
    multiply(multiply(mode.scattered, incident[n]!), outgoing[n]!),
  );
  const direct = hankelOrders(k * Math.hypot(x, y), 0)[0]!;
  return add(direct, sumModes(terms, angle));
}

/** |E| / |E_free|, which is what a probe of the wave solver reads. */
export function fieldRatio(cylinder: PlacedCylinder, place: Place, carrierHz: number): number {
  const free = hankelMagnitude(wavenumber(carrierHz) * Math.hypot(...place));
  return magnitude(totalField(cylinder, place, carrierHz)) / free;
}
