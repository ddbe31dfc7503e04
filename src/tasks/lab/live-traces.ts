export type TracePoint = readonly [timeS: number, field: number];

const BUCKETS = 200;

/**
 * A record's last page, of `pageSteps`, as points to draw. Only the lowest and highest of each
 * few steps are kept, so the carrier's envelope survives the thinning.
 */
export function tracePage(
  record: Float32Array,
  firstStep: number,
  pageSteps: number,
  stepS: number,
): TracePoint[] {
  const bucket = Math.ceil(pageSteps / BUCKETS);
  const points: TracePoint[] = [];
  for (let start = 0; start < record.length; start += bucket) {
    let low = start;
    let high = start;
    for (let step = start; step < Math.min(record.length, start + bucket); step++) {
      if (record[step]! < record[low]!) low = step;
      if (record[step]! > record[high]!) high = step;
    }
    for (const step of new Set([Math.min(low, high), Math.max(low, high)])) {
      points.push([(firstStep + step) * stepS, record[step]!]);
    }
  }
  return points;
}
