// A sweep takes several steps at once, so a recorded cell is copied out as each step passes it.
let tapStarts: i32 = 0;
let taps: i32 = 0;
let tapped: i32 = 0;
let sweepSteps: i32 = 0;

export function configureTaps(tapStartsAt: i32, tapsAt: i32, tappedAt: i32, steps: i32): void {
  tapStarts = tapStartsAt;
  taps = tapsAt;
  tapped = tappedAt;
  sweepSteps = steps;
}

/** Copies the recorded cells in one pair of rows. A tap is a cell's offset within `level`. */
export function copyTaps(pair: i32, level: i32, step: i32): void {
  const end = load<i32>(tapStarts + pair * 4, 4);
  for (let tap = load<i32>(tapStarts + pair * 4); tap < end; tap += 4) {
    store<f32>(tapped + (tap - taps) * sweepSteps + step * 4, load<f32>(level + load<i32>(tap)));
  }
}
