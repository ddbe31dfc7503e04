export function toRadians(degrees: number): number {
  return degrees * (Math.PI / 180);
}
