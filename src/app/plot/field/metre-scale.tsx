import { clsx } from "clsx";
import { toPixel, type Point, type Viewport } from "../viewport.ts";

/** The longest of 1, 2 and 5 times a power of ten that spans at most a quarter of the picture. */
function roundLengthM(sizeM: number): number {
  const longest = sizeM / 4;
  const decade = 10 ** Math.floor(Math.log10(longest));
  return decade * ([5, 2].find((multiple) => multiple * decade <= longest) ?? 1);
}

const CORNERS = [
  { place: "bottom-2 left-3", across: 0, down: 1 },
  { place: "right-3 bottom-2", across: 1, down: 1 },
  { place: "top-2 left-3", across: 0, down: 0 },
  { place: "top-2 right-3", across: 1, down: 0 },
] as const;

type Corner = (typeof CORNERS)[number];

/** What the bar's padding and inset, and a marker's radius, add to its length and make of its height. */
const REACH_PX = { x: 40, y: 56 };

/** The first corner where the bar hides none of the marks, or else not the first of them. */
export function freeCorner(view: Viewport, marks: readonly Point[]): Corner {
  const { x: left, y: top, width, height } = view.area;
  const pixels = marks.map((mark) => toPixel(view, mark));
  const firstHidden = CORNERS.map(({ across, down }) =>
    pixels.findIndex(
      ({ x, y }) =>
        Math.abs(x - left - across * width) < width / 4 + REACH_PX.x &&
        Math.abs(y - top - down * height) < REACH_PX.y,
    ),
  );
  const best = firstHidden.includes(-1) ? -1 : Math.max(...firstHidden);
  return CORNERS[firstHidden.indexOf(best)] ?? CORNERS[0];
}

/** A scale bar in a corner of a positioned parent that shows `sizeM` metres across. */
export function MetreScale({ sizeM, corner = CORNERS[0] }: { sizeM: number; corner?: Corner }) {
  const lengthM = roundLengthM(sizeM);
  return (
    <div
      role="img"
      aria-label={`Scale bar of ${lengthM} m. The picture is ${sizeM} m across.`}
      className={clsx(
        "pointer-events-none absolute box-content rounded-md bg-black/70 px-1.5 pb-1.5 text-center text-xs text-white",
        corner.place,
      )}
      style={{ width: `${(100 * lengthM) / sizeM}%` }}
    >
      <span className="relative top-1 whitespace-nowrap">{lengthM} m</span>
      <div className="h-1.5 border-x border-b-2 border-white" />
    </div>
  );
}
