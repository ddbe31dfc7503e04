/** The nearest number with so many significant digits. */
export function toDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export type Scale = "linear" | "log";

export interface Span {
  min: number;
  max: number;
  scale: Scale;
}

/** The value a given fraction of the way along a span. The ends are exact. */
export function valueAt({ min, max, scale }: Span, fraction: number): number {
  if (fraction === 0) return min;
  if (fraction === 1) return max;
  return scale === "log" ? min * (max / min) ** fraction : min + (max - min) * fraction;
}

/** The inverse of `valueAt`. It is outside [0, 1] for a value outside the span. */
export function fractionAt({ min, max, scale }: Span, value: number): number {
  return scale === "log"
    ? Math.log(value / min) / Math.log(max / min)
    : (value - min) / (max - min);
}

export function evenlySpaced(span: Span, count: number): number[] {
  const steps = Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => valueAt(span, index / steps));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
