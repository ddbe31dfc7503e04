/** Stirling's series, B₂ₙ / (2n (2n − 1)), last term first. */
export const STIRLING = [1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];

/** From this far to the right, the series is good to the last digit. */
export const STIRLING_FROM = 10;

/** A logarithm of Γ(x + iy). The phase is right up to whole turns. */
export function lnComplexGamma(x: number, y: number): { lnSize: number; phase: number } {
  // Γ(z) = Γ(z + n) / (z (z + 1) … (z + n − 1)).
  let productRe = 1;
  let productIm = 0;
  let re = x;
  for (; re < STIRLING_FROM; re++) {
    const nextRe = productRe * re - productIm * y;
    productIm = productRe * y + productIm * re;
    productRe = nextRe;
  }

  const norm = re * re + y * y;
  const inverseSquareRe = (re * re - y * y) / (norm * norm);
  const inverseSquareIm = (-2 * re * y) / (norm * norm);
  let seriesRe = 0;
  let seriesIm = 0;
  for (const coefficient of STIRLING) {
    const nextRe = coefficient + seriesRe * inverseSquareRe - seriesIm * inverseSquareIm;
    seriesIm = seriesRe * inverseSquareIm + seriesIm * inverseSquareRe;
    seriesRe = nextRe;
  }

  const lnRadius = Math.log(norm) / 2;
  const angle = Math.atan2(y, re);
  const lnSize = (re - 0.5) * lnRadius - y * angle - re + (seriesRe * re + seriesIm * y) / norm;
  const phase = (re - 0.5) * angle + y * lnRadius - y + (seriesIm * re - seriesRe * y) / norm;
  return {
    lnSize: lnSize + Math.log((2 * Math.PI) / (productRe ** 2 + productIm ** 2)) / 2,
    phase: phase - Math.atan2(productIm, productRe),
  };
}
