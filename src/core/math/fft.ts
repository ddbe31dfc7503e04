import { memoise } from "./memoise.ts";

const SIZES_KEPT = 8;

const twiddles = memoise((size: number) => {
  const angles = Float64Array.from({ length: size / 2 }, (_, k) => (-2 * Math.PI * k) / size);
  return { cosines: angles.map(Math.cos), sines: angles.map(Math.sin) };
}, SIZES_KEPT);

function reverseBitOrder(values: Float64Array): void {
  for (let index = 1, reversed = 0; index < values.length; index++) {
    let bit = values.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index >= reversed) continue;
    const held = values[index]!;
    values[index] = values[reversed]!;
    values[reversed] = held;
  }
}

/** Replaces x by X_k = Σ x_j exp(−2πi jk / n). The length n is a power of two. */
export function fft(re: Float64Array, im: Float64Array): void {
  const size = re.length;
  const { cosines, sines } = twiddles(size);
  reverseBitOrder(re);
  reverseBitOrder(im);
  for (let half = 1; half < size; half *= 2) {
    const stride = (size / (2 * half)) | 0;
    for (let start = 0; start < size; start += 2 * half) {
      for (let low = start, turn = 0; low < start + half; low++, turn += stride) {
        const high = low + half;
        const turnedRe = re[high]! * cosines[turn]! - im[high]! * sines[turn]!;
        const turnedIm = re[high]! * sines[turn]! + im[high]! * cosines[turn]!;
        re[high] = re[low]! - turnedRe;
        im[high] = im[low]! - turnedIm;
        re[low] = re[low]! + turnedRe;
        im[low] = im[low]! + turnedIm;
      }
    }
  }
}
