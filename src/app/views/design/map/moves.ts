import { clamp, toDigits } from "../../../../core/math/spacing.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { Place } from "../../../../tasks/heat-map/grid.ts";
import {
  fractionAlong,
  valueAlong,
  type MapAxis,
  type MapRequest,
} from "../../../../tasks/heat-map/request.ts";
import { changeScenario, useDocument } from "../../../state/document-store.ts";

const ARROWS: Partial<Record<string, readonly ["x" | "y", number]>> = {
  ArrowLeft: ["x", -1],
  ArrowRight: ["x", 1],
  ArrowDown: ["y", -1],
  ArrowUp: ["y", 1],
};

/** A key's step, as a fraction of the axis. */
const STRIDE = { short: 1 / 80, long: 1 / 10 };

/** Short numbers keep the boxes and the link readable. */
function roundValueAlong(axis: MapAxis, fraction: number): number {
  const { min, max, scale } = axis.span;
  const value = valueAlong(axis, clamp(fraction, 0, 1));
  const decimals = clamp(Math.ceil(2.3 - Math.log10(max - min)), 0, 100);
  const rounded = scale === "linear" ? Number(value.toFixed(decimals)) : value;
  return clamp(toDigits(rounded, 3), min, max);
}

export function moveTo({ x, y }: MapRequest, [across, up]: Place): void {
  changeScenario({ [x.key]: roundValueAlong(x, across), [y.key]: roundValueAlong(y, up) });
}

/** Moves the scenario if the key is an arrow, and says whether it was. */
export function moveByKey(request: MapRequest, key: string, far: boolean): boolean {
  const arrow = ARROWS[key];
  if (!arrow) return false;
  const [side, direction] = arrow;
  const axis = request[side];
  const value = useDocument.getState().scenario[axis.key];
  const from = fractionAlong(axis, value);
  // A value that is not on the axis enters it in the middle.
  const to = from === null ? 0.5 : from + direction * (far ? STRIDE.long : STRIDE.short);
  let next = roundValueAlong(axis, to);
  if (next === value && PARAMETERS[axis.key].whole)
    next = clamp(next + direction, axis.span.min, axis.span.max);
  changeScenario({ [axis.key]: next });
  return true;
}
