import { backscatter, wavenumber } from "./modes.ts";

/** Electrical sizes ka. Above these the echo width is πa to 0.01%; below, the radius is nil. */
const SIZES = { min: 1e-6, max: 100 };

/** These halvings leave the radius right to a part in 10⁶. */
const BISECTIONS = 24;

/** The radius of the conducting cylinder with this exact echo width, which rises with it. */
export function conductorRadiusM(echoWidthM: number, carrierHz: number): number {
  const k = wavenumber(carrierHz);
  if (echoWidthM / Math.PI > SIZES.max / k) return echoWidthM / Math.PI;

  const wanted = (k * echoWidthM) / 4;
  let [low, high] = [SIZES.min, SIZES.max];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sqrt(low * high);
    if (backscatter(middle, "conductor") < wanted) low = middle;
    else high = middle;
  }
  return Math.sqrt(low * high) / k;
}
