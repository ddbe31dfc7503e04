import { useMemo, useState } from "react";
import type { Pin } from "../../core/document/pins.ts";
import { clamp, type Span } from "../../core/math/spacing.ts";
import { changedKeys, type Scenario } from "../../core/scenario/parameters.ts";
import { withChanges } from "../../core/scenario/resolve.ts";
import { panelScenario } from "../../core/studies/figures/panel-scenarios.ts";
import type { Panel, PanelRequest } from "../../core/studies/figures/types.ts";
import { useJob } from "../jobs/use-job.ts";
import { useDocument } from "../state/document-store.ts";
import { useGesture } from "../state/gesture-store.ts";
import { usePins } from "../state/pins.ts";
import { heightAt } from "../plot/chart/projection.ts";
import type { ChartLine, ChartMark } from "../plot/chart/types.ts";
import { pinPen } from "../plot/chart/pens.ts";

/** The chart that the pins are drawn on. */
interface Host extends Pick<PanelRequest, "panel" | "released"> {
  /** The axis as drawn, once it is known. */
  span: Span | undefined;
}

/** The span by value, and held through a drag, so that no step of one recomputes a pin. */
function useRestingSpan(span: Span | undefined): Span | undefined {
  const [held, setHeld] = useState(span);
  const differs = span?.min !== held?.min || span?.max !== held?.max || span?.scale !== held?.scale;
  const follows = useGesture(({ dragging }) => differs && !dragging);
  if (!follows) return held;
  setHeld(span);
  return span;
}

/** A figure grows its axis to reach the scenario's own x. A pin's curve must keep to the host's. */
function movedOntoAxis(scenario: Scenario, { x, xSpan }: Panel): Scenario {
  const value = scenario[x];
  // Moving the far field could move the target with it.
  if (value === null || x === "farFieldM") return scenario;
  return withChanges(scenario, { [x]: clamp(value, xSpan.min, xSpan.max) });
}

/** Whether two requests are for one curve, if over different spans. */
function isSameCurve(one: PanelRequest, other: PanelRequest): boolean {
  const { x, y } = one.panel;
  if (x !== other.panel.x || y !== other.panel.y) return false;
  return changedKeys(one.scenario, other.scenario).every((key) => key === x);
}

function usePinLayer(pins: readonly Pin[], index: number, { panel, released, span }: Host) {
  const pin = pins[index];
  // P_D is compared at one false-alarm rate, the current one.
  const rate = useDocument(({ scenario }) => (panel.y === "pd" ? scenario.falseAlarmRate : null));
  const scenario = useMemo(
    () => pin && { ...pin.scenario, falseAlarmRate: rate ?? pin.scenario.falseAlarmRate },
    [pin, rate],
  );
  const request = useMemo(() => {
    // The hybrid's panels fix so much of a scenario that little of a pin would be left.
    if (!scenario || !span || panel.hybrid) return null;
    const own: Panel = { ...panel, xSpan: span, series: undefined, marks: undefined };
    return { panel: own, scenario: movedOntoAxis(scenario, own), released };
  }, [scenario, panel, released, span]);
  const job = useJob("theoryFigure", request);
  const { value, answered } = job;

  const drawing = useMemo(() => {
    const series = value?.series[0];
    if (!pin || !request || !answered || !isSameCurve(answered, request)) return null;
    if (series?.kind !== "theory") return null;
    const label = { name: pin.name, plain: true, pen: pinPen(index) };
    const { min, max } = request.panel.xSpan;
    const x = panelScenario({ ...request, scenario: pin.scenario })[request.panel.x];
    const y = x !== null && x >= min && x <= max ? heightAt(series.points, x) : null;
    const line: ChartLine = { ...label, points: series.points };
    const mark: ChartMark | null = y === null ? null : { ...label, x, y };
    return { line, mark };
  }, [pin, index, request, value, answered]);
  return { drawing, job };
}

/** The pins on a panel: each one's own point and, unless the panel has several curves, its curve. */
export function usePinLayers({ panel, released, span }: Host) {
  const pins = usePins();
  const host = { panel, released, span: useRestingSpan(pins.length > 0 ? span : undefined) };
  // Hooks cannot be called in a loop, so each of the places for a pin has its own.
  const first = usePinLayer(pins, 0, host);
  const second = usePinLayer(pins, 1, host);
  const third = usePinLayer(pins, 2, host);
  const fourth = usePinLayer(pins, 3, host);

  const hasCurves = panel.series === undefined;
  const layers = useMemo(() => {
    const drawings = [first.drawing, second.drawing, third.drawing, fourth.drawing];
    return {
      lines: hasCurves ? drawings.flatMap((drawing) => drawing?.line ?? []) : [],
      marks: drawings.flatMap((drawing) => drawing?.mark ?? []),
    };
  }, [hasCurves, first.drawing, second.drawing, third.drawing, fourth.drawing]);

  const jobs = [first.job, second.job, third.job, fourth.job];
  return {
    layers,
    /** The note on a pin's curve that has a kink. */
    kink: jobs
      .flatMap(({ value }, index) => (hasCurves && pins[index] ? (value?.warnings ?? []) : []))
      .find(({ code }) => code === "cluster-kink"),
    busy: jobs.some(({ busy }) => busy),
    failed: jobs.find(({ error }) => error !== undefined),
  };
}
