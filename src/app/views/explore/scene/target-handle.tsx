import { clamp, toDigits } from "../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { acceptedRange, type Scenario } from "../../../../core/scenario/parameters.ts";
import { changeScenario } from "../../../state/document-store.ts";
import { planViewport, reachM } from "../../../panels/plan/frame.ts";
import { useMovable } from "../../../plot/handle.tsx";
import { percentAlong } from "../../../plot/viewport.ts";

/** What each key multiplies the range by. A step must survive rounding to three digits. */
const KEY_FACTORS: Partial<Record<string, number>> = {
  ArrowRight: 1.02,
  ArrowUp: 1.02,
  ArrowLeft: 1 / 1.02,
  ArrowDown: 1 / 1.02,
  PageUp: 1.25,
  PageDown: 1 / 1.25,
  Home: 0,
};

/** The target, which slides along its line from the radar. Its parent is the whole picture. */
export function TargetHandle({ scenario, zoomM }: { scenario: Scenario; zoomM: number }) {
  const span = planViewport(zoomM).x;
  const { targetRangeM } = scenario;
  const { min, max } = acceptedRange("targetRangeM", scenario);
  const rangeText = formatQuantity(targetRangeM, "m");

  function moveTo(rangeM: number, farthestM = max): void {
    const rounded = clamp(toDigits(rangeM, 3), min, Math.min(max, farthestM));
    if (rounded !== targetRangeM) changeScenario({ targetRangeM: rounded });
  }

  const movable = useMovable({
    start: targetRangeM,
    onDrag(startM, shift, { parentElement }) {
      if (!parentElement) return;
      const shiftM = (shift.x * (span.max - span.min)) / parentElement.clientWidth;
      // Rounded from just short of the edge, since a target past it would make the view zoom out.
      moveTo(startM + shiftM, toDigits(0.99 * reachM(zoomM), 3));
    },
    sideways: true,
    keys: KEY_FACTORS,
    onStep: (factor) => moveTo(targetRangeM * factor),
  });

  return (
    <div
      role="slider"
      aria-label="Target in the scene"
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={targetRangeM}
      aria-valuetext={`${rangeText} from the radar`}
      className="group absolute top-1/2 grid size-11 -translate-1/2 cursor-ew-resize touch-pan-y place-items-center rounded-full -outline-offset-4"
      style={{ left: percentAlong(span, Math.min(targetRangeM, reachM(zoomM))) }}
      {...movable}
    >
      <span className="absolute size-7 rounded-full bg-target/20 transition-transform group-hover:scale-125 group-active:scale-125" />
      <span className="size-3.5 rotate-45 rounded-xs border-2 border-page bg-target" />
      <span className="absolute -top-3.5 text-xs font-semibold whitespace-nowrap text-target tabular-nums [-webkit-text-stroke:3px_var(--color-page)] [paint-order:stroke]">
        {rangeText}
      </span>
    </div>
  );
}
