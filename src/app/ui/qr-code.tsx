import { useMemo } from "react";
import { encode } from "uqr";

/** What the largest code holds at the lowest level of error correction. */
const CAPACITY_BYTES = 2953;

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

export function fitsInQrCode(text: string): boolean {
  return new TextEncoder().encode(text).length <= CAPACITY_BYTES;
}

/** One rectangle for each run of dark modules, so that no seam shows inside a run. */
function darkRuns(row: readonly boolean[], y: number): string {
  const runs = row.map(Number).join("").matchAll(/1+/g);
  return Array.from(
    runs,
    ({ index, 0: { length } }) => `M${index} ${y}h${length}v1H${index}z`,
  ).join("");
}

/** Black on white in both themes, which every camera reads. Too long a text gets a sentence. */
export function QrCode({ text, className }: { text: string; className?: string }) {
  const code = useMemo(
    () => (fitsInQrCode(text) ? encode(text, { border: QUIET_ZONE, boostEcc: true }) : null),
    [text],
  );
  if (!code) return <p className="text-xs text-muted">The link is too long for a QR code.</p>;
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${code.size} ${code.size}`}
      shapeRendering="crispEdges"
      className={className}
    >
      <rect width={code.size} height={code.size} fill="#fff" />
      <path d={code.data.map(darkRuns).join("")} fill="#000" />
    </svg>
  );
}
