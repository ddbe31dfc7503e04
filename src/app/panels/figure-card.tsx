import { useEffect, useMemo, useRef, useState, type ReactNode, type RefObject } from "react";
import { isValidityWarning } from "../../core/errors.ts";
import { clamp } from "../../core/math/spacing.ts";
import { PARAMETERS, type Scenario, type ScenarioKey } from "../../core/scenario/parameters.ts";
import { REQUIRED_KEYS } from "../../core/scenario/requirement.ts";
import { RESULTS } from "../../core/scenario/results.ts";
import { panelScenario } from "../../core/studies/figures/panel-scenarios.ts";
import { simulatedSeries } from "../../core/studies/figures/simulated-series.ts";
import type { Mark, Panel, PanelRequest, SampledSeries } from "../../core/studies/figures/types.ts";
import type { JobSpec } from "../jobs/policies.ts";
import type { JobStatus } from "../jobs/status.ts";
import { useJob } from "../jobs/use-job.ts";
import { LineChart } from "../plot/chart/line-chart.tsx";
import { changeScenario, useDocument, useSeed } from "../state/document-store.ts";
import { useGesture } from "../state/gesture-store.ts";
import { Notice } from "../ui/notice.tsx";
import { Subscripts } from "../ui/subscripts.tsx";
import { useOnScreen } from "../ui/observers.ts";
import { Card } from "./card.tsx";
import { dotsOf, linesOf, marksOf, requirementRule } from "./chart-data.ts";
import {
  AxisSwitches,
  canBeLogarithmic,
  useAxisScale,
  type AxesKey,
} from "./controls/axis-switches.tsx";
import { figureNotes } from "./figure-notes.ts";
import { usePinLayers } from "./use-pin-layers.ts";

/** A browser's own Print cannot wait, so a panel off the screen catches up after this long a rest. */
const REST_MS = 1000;

/** The scenario while `following`, and otherwise the last one at rest, at no cost to a drag. */
function useScenarioWhile(following: boolean): Scenario {
  const [lastSeen, setLastSeen] = useState(() => useDocument.getState().scenario);
  const [wasFollowing, setWasFollowing] = useState(following);
  if (following !== wasFollowing) {
    setWasFollowing(following);
    setLastSeen(useDocument.getState().scenario);
  }

  useEffect(() => {
    if (following) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function catchUp(): void {
      if (useGesture.getState().dragging) wait();
      else setLastSeen(useDocument.getState().scenario);
    }
    function wait(): void {
      clearTimeout(timer);
      timer = setTimeout(catchUp, REST_MS);
    }
    const unsubscribe = useDocument.subscribe(wait);
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [following]);

  return useDocument(({ scenario }) => (following ? scenario : lastSeen));
}

/** A panel's curves. Off the screen it computes only while the sliders rest. */
function useFigure(
  element: RefObject<Element | null>,
  { panel, released, printed }: Omit<PanelRequest, "scenario">,
) {
  const onScreen = useOnScreen(element);
  const scenario = useScenarioWhile(onScreen);
  const isBehind = useDocument((document) => !onScreen && document.scenario !== scenario);
  const request = useMemo(
    () => ({ panel, scenario, released, printed }),
    [panel, scenario, released, printed],
  );
  const job = useJob("theoryFigure", request);
  return { ...job, stale: job.stale || isBehind, request, onScreen };
}

const SIMULATE_DOTS: JobSpec<{ request: PanelRequest; seed: number }, SampledSeries[]> = {
  policy: "debounced",
  run: (runner, { request, seed }, { signal }) =>
    simulatedSeries(runner, request, { seed, signal }),
};

/** Monte Carlo dots for a panel's curves. A null request pauses them. */
function useSimulatedDots(request: PanelRequest | null) {
  const seed = useSeed();
  return useJob(SIMULATE_DOTS, request && { request, seed });
}

/** Dots and marks that come from outside the formulas, with the state of their work. */
export interface Overlay extends JobStatus {
  dots?: readonly SampledSeries[];
  marks?: readonly Mark[];
}

interface FigureCardProps extends Overlay {
  panel: Panel;
  /** Where the view keeps its switched axes. */
  axes: AxesKey;
  released?: readonly ScenarioKey[];
  printed?: boolean;
  /** Adds Monte Carlo dots, on a plot of P_DC. */
  simulate?: boolean;
  /** Draws the required value as a rule, on a plot of P_DC or P_D. */
  showRequirement?: boolean;
  title: string;
  tag?: string;
  heading?: "h2" | "h3";
  /** Goes between the title and the chart. */
  controls?: ReactNode;
  chartClassName?: string;
  children?: ReactNode;
}

function useSwitchedPanel(usual: Panel, axes: AxesKey) {
  const xScale = useAxisScale(axes, usual.id, "x", usual.xSpan.scale);
  const yScale = useAxisScale(axes, usual.id, "y", usual.yScale);
  const x = canBeLogarithmic(PARAMETERS[usual.x]) ? xScale : null;
  const y = canBeLogarithmic(RESULTS[usual.y]) ? yScale : null;
  return useMemo(() => {
    const xSpan = { ...usual.xSpan, scale: x ?? "linear" };
    const panel: Panel = { ...usual, xSpan, yScale: y ?? "linear" };
    return { panel, switches: <AxisSwitches list={axes} chart={usual.id} x={x} y={y} /> };
  }, [usual, axes, x, y]);
}

/** A panel as a live chart: it follows the sliders, and a click on it moves the scenario. */
export function FigureCard(props: FigureCardProps) {
  const { released, printed, title, tag, heading, controls, chartClassName, children } = props;
  const element = useRef<HTMLElement>(null);
  const { panel, switches } = useSwitchedPanel(props.panel, props.axes);
  const job = useFigure(element, { panel, released, printed });
  const figure = job.value;
  // Until a changed panel is answered, the old curves keep the axes that they were computed for.
  const drawn = job.answered ?? job.request;

  const simulating = props.simulate === true && (panel.y === "pdc" || panel.y === "pd");
  const simulated = useSimulatedDots(simulating && job.onScreen ? job.request : null);
  const onSameAxis = simulated.answered?.request.panel.x === drawn.panel.x;
  const dots = simulating && onSameAxis ? simulated.value : props.dots;
  const dotsAreStale = simulating ? simulated.stale : props.stale === true;

  const pins = usePinLayers({ panel: drawn.panel, released, span: figure?.xSpan });
  const { layers, kink } = pins;
  const own = figure?.warnings ?? [];
  const warnings = kink && !own.some(({ code }) => code === kink.code) ? [...own, kink] : own;
  const { y } = drawn.panel;
  const isMetric = y === "pdc" || y === "pd";
  const required = props.showRequirement && isMetric ? drawn.scenario[REQUIRED_KEYS[y]] : null;

  const data = useMemo(
    () => ({
      lines: figure
        ? [...linesOf(drawn.panel, figure, layers.lines.length > 0), ...layers.lines]
        : [],
      dots: dots && dotsOf(drawn.panel, dots, dotsAreStale),
      marks: [
        ...marksOf(drawn.panel, [...(figure?.marks ?? []), ...(props.marks ?? [])]),
        ...(required === null ? [] : [requirementRule(required)]),
        ...layers.marks,
      ],
    }),
    [drawn.panel, figure, dots, dotsAreStale, props.marks, required, layers],
  );

  const xKey = drawn.panel.x;
  const xField = PARAMETERS[xKey];
  const span = figure?.xSpan ?? panel.xSpan;
  const chart = useMemo(
    () => (
      <LineChart
        data={data}
        x={{ quantity: xField, span }}
        y={{ quantity: RESULTS[drawn.panel.y], scale: drawn.panel.yScale }}
        cursor={panelScenario(drawn)[xKey]}
        notes={() => figureNotes(drawn, figure?.warnings)}
        onPick={(x) =>
          changeScenario({
            [xKey]: clamp(xField.whole ? Math.round(x) : x, xField.min, xField.max),
          })
        }
        className={chartClassName}
      />
    ),
    [data, drawn, figure, span, xKey, xField, chartClassName],
  );

  return (
    <Card
      ref={element}
      data-figure={panel.id}
      job={job}
      extras={[simulated, { ...pins.failed, busy: pins.busy }, props]}
      {...{ title, tag, heading }}
      actions={switches}
    >
      {controls}
      <div data-stale={job.stale} className="flex flex-col has-[.grow]:grow">
        {chart}
      </div>
      {/* The validity warnings stand beside the result, so a panel gives only its own. */}
      {warnings
        .filter(({ code }) => !isValidityWarning(code))
        .map(({ code, message }) => (
          <Notice key={code} tone="info">
            <Subscripts>{message}</Subscripts>
          </Notice>
        ))}
      {children}
    </Card>
  );
}
