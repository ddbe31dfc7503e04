import { besselOrders, hankelMagnitude } from "../math/bessel.ts";
import { add, magnitude, multiply, scale, ZERO, type Complex } from "./complex.ts";
import { cylinderModes, sumModes, wavenumber, type Material } from "./modes.ts";

export interface Cylinder {
  radiusM: number;
  permittivity: Material;
}

export interface PlacedCylinder extends Cylinder {
  x: number;
  y: number;
}

type Place = readonly [x: number, y: number];

function hankelOrders(x: number, maxOrder: number): Complex[] {
  const { j, y } = besselOrders(x, maxOrder);
  return Array.from(j, (re, n) => ({ re, im: y[n]! }));
}

/** The cylinder's response, and by Graf's addition theorem the source's modes about its axis. */
function expandAbout(cylinder: PlacedCylinder, [x, y]: Place, k: number) {
  const modes = cylinderModes(k * cylinder.radiusM, cylinder.permittivity);
  return {
    modes,
    incident: hankelOrders(k * Math.hypot(cylinder.x, cylinder.y), modes.length - 1),
    fromAxis: Math.hypot(x - cylinder.x, y - cylinder.y),
    angle: Math.atan2(y - cylinder.y, x - cylinder.x) - Math.atan2(-cylinder.y, -cylinder.x),
  };
}

/** What the cylinder adds to `totalField` at a place outside it, which may be the source itself. */
export function scatteredField(cylinder: PlacedCylinder, place: Place, carrierHz: number): Complex {
  const k = wavenumber(carrierHz);
  const { modes, incident, fromAxis, angle } = expandAbout(cylinder, place, k);
  const outgoing = hankelOrders(k * fromAxis, modes.length - 1);
  const terms = modes.map((mode, n) =>
    multiply(multiply(mode.scattered, incident[n]!), outgoing[n]!),
  );
  return sumModes(terms, angle);
}

/** The exact E_z at a place, when a source at the origin that alone radiates H₀(kr) shines on one cylinder. */
export function totalField(cylinder: PlacedCylinder, place: Place, carrierHz: number): Complex {
  const { radiusM, permittivity } = cylinder;
  const k = wavenumber(carrierHz);
  if (Math.hypot(place[0] - cylinder.x, place[1] - cylinder.y) >= radiusM) {
    const direct = hankelOrders(k * Math.hypot(...place), 0)[0]!;
    return add(direct, scatteredField(cylinder, place, carrierHz));
  }
  if (permittivity === "conductor") return ZERO;

  const { modes, incident, fromAxis, angle } = expandAbout(cylinder, place, k);
  const { j } = besselOrders(Math.sqrt(permittivity) * k * fromAxis, modes.length - 1);
  const terms = modes.map((mode, n) => multiply(scale(mode.inside, j[n]!), incident[n]!));
  return sumModes(terms, angle);
}

/** |E| / |E_free|, which is what a probe of the wave solver reads. */
export function fieldRatio(cylinder: PlacedCylinder, place: Place, carrierHz: number): number {
  const free = hankelMagnitude(wavenumber(carrierHz) * Math.hypot(...place));
  return magnitude(totalField(cylinder, place, carrierHz)) / free;
}
