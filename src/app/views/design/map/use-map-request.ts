import { useMemo } from "react";
import { SETTINGS } from "../../../../core/document/settings/index.ts";
import type { Scale } from "../../../../core/math/spacing.ts";
import { PARAMETERS, type NumericKey } from "../../../../core/scenario/parameters.ts";
import { mapRequest, type MapRequest } from "../../../../tasks/heat-map/request.ts";
import { canBeLogarithmic, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { useScenario, useSetting } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";

/** The map's name among the view's switched axes. */
export const MAP_CHART = "map";

/** A link may name one key twice. The vertical axis then takes a default. */
export function useMapKeys(): { x: NumericKey; y: NumericKey } {
  const x = useSetting("design.x");
  const y = useSetting("design.y");
  if (x !== y) return { x, y };
  return { x, y: SETTINGS[x === SETTINGS["design.y"].default ? "design.x" : "design.y"].default };
}

/** An axis's scale, or null where it is linear and cannot be switched. */
export function useMapScale(axis: "x" | "y", key: NumericKey): Scale | null {
  const field = PARAMETERS[key];
  const scale = useAxisScale("design.axes", MAP_CHART, axis, field.slider.scale);
  return canBeLogarithmic(field) && field.slider.min > 0 ? scale : null;
}

/** The map to show. It keeps its identity while the scenario only moves about on it. */
export function useMapRequest(): MapRequest {
  const keys = useMapKeys();
  const x = { key: keys.x, scale: useMapScale("x", keys.x) ?? "linear" };
  const y = { key: keys.y, scale: useMapScale("y", keys.y) ?? "linear" };
  const pinned = usePins().map(({ scenario }) => scenario);
  const text = JSON.stringify(mapRequest(useScenario(), x, y, pinned));
  return useMemo(() => JSON.parse(text) as MapRequest, [text]);
}
