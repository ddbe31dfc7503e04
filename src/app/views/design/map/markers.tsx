import { isLever } from "../../../../core/scenario/levers.ts";
import { changedKeys, PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { Place } from "../../../../tasks/heat-map/grid.ts";
import { placeOfScenario, type MapRequest } from "../../../../tasks/heat-map/request.ts";
import { pinPen } from "../../../plot/chart/pens.ts";
import { useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { nestedRadii } from "../../../plot/nesting.ts";
import { toPixel, translateTo, useViewport } from "../../../plot/viewport.ts";

export interface PinMark {
  name: string;
  colour: string;
  place: Place;
  /** Whether it differs in more than the axes, so that the colour under it is not its own. */
  differs: boolean;
}

export function usePinMarks(request: MapRequest): PinMark[] {
  return usePins().flatMap(({ name, scenario }, index) => {
    const place = placeOfScenario(request, scenario);
    const differs = changedKeys(scenario, request.scenario)
      .filter((key) => key !== request.x.key && key !== request.y.key)
      .filter((key) => PARAMETERS[key].group !== "Requirement" || key === "falseAlarmRate")
      .some((key) => isLever(key, { ...scenario, metric: request.scenario.metric }));
    return place ? { name, colour: pinPen(index).colour, place, differs } : [];
  });
}

export function CurrentSymbol() {
  return (
    <>
      <circle r={5.5} fill={MAP_LIGHT} stroke={MAP_DARK} strokeWidth={1.5} />
      <circle r={2} fill={MAP_DARK} />
    </>
  );
}

/** The step leaves a band of colour outside the next pin's halo. */
const PIN_PX = { radius: 7.5, step: 6 };

export function PinSymbol(props: Pick<PinMark, "colour" | "differs"> & { radius?: number }) {
  const { colour, differs, radius = 6 } = props;
  const d = `M0,${-radius}L${radius},0L0,${radius}L${-radius},0Z`;
  return (
    <g strokeLinejoin="round">
      <path d={d} stroke="var(--color-surface)" strokeWidth={5} />
      <path
        d={d}
        stroke={colour}
        strokeWidth={2}
        fill={differs ? "var(--color-surface)" : colour}
      />
    </g>
  );
}

/** The pinned scenarios and the current one. */
export function Markers({ request }: { request: MapRequest }) {
  const current = placeOfScenario(request, useScenario());
  const view = useViewport();
  const pins = usePinMarks(request);
  const places = [...pins.map(({ place }) => place), current];
  const pixels = places.map((place) => (place ? toPixel(view, place) : null));
  const radii = nestedRadii(pixels, PIN_PX.radius, PIN_PX.step);
  return (
    <>
      {pins.map((pin, index) => (
        <g key={index} data-marker="pin" transform={translateTo(view, pin.place)}>
          <PinSymbol {...pin} radius={radii[index]} />
        </g>
      ))}
      {current && (
        <g data-marker="current" transform={translateTo(view, current)}>
          <CurrentSymbol />
        </g>
      )}
    </>
  );
}
