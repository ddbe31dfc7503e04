import { useMemo, useRef } from "react";
import type { Pin } from "../../../../core/document/pins.ts";
import { clamp, toDigits, type Scale, type Span } from "../../../../core/math/spacing.ts";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { formatNumber, formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import { isProductOfFactors, TARGET_LAW } from "../../../../core/scenario/model-options.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import type { SiteReliability } from "../../../../tasks/design/reliability.ts";
import type { TaskOutput } from "../../../../tasks/registry.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { pinPen, seriesPen } from "../../../plot/chart/pens.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import type { ChartData, ChartLine } from "../../../plot/chart/types.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/observers.ts";

/** Nearer than this to none or all, a share is put in words. */
const NEARLY = 0.001;

const percent = (share: number) => `${formatNumber(100 * share)}%`;

/** How the share of good sites differs from the mean over all of them. */
function compareWithMean(
  { siteFraction, pdc, bestPdc }: SiteReliability,
  requiredPdc: number,
): string {
  const mean = `P_DC, the mean over all sites, is ${formatBeside(pdc, requiredPdc)}`;
  if (bestPdc < requiredPdc)
    return `${mean}. No site passes: even with no clutter in its cell, noise holds it to ${formatBeside(bestPdc, requiredPdc)}.`;

  const failing = 1 - siteFraction;
  if (pdc >= requiredPdc)
    return failing < NEARLY
      ? `${mean}. That passes, and so does practically every site.`
      : `${mean}. That passes, yet ${percent(failing)} of sites fall short, and stay short for as long as their clutter stands.`;
  return siteFraction < NEARLY
    ? `${mean}. That falls short, and so does practically every site.`
    : `${mean}. That falls short, yet ${percent(siteFraction)} of sites pass, so it pays to choose where the radar stands.`;
}

/** Why this scenario has no curve. */
function whyNone(scenario: Scenario): string {
  if (isProductOfFactors(scenario))
    return "With clusters the sites are simulated, and this range cell holds too many scatterers for that. Try a lower density, a shorter range or more bandwidth.";
  if (scenario.clutterWidthM > 0)
    return "Site reliability needs clutter that casts no shadow: only then is a site's coverage a product of one factor for each scatterer. Set the clutter's width to 0 to see it.";
  const cause =
    TARGET_LAW[scenario.targetModel] === "exponential"
      ? "adds its echoes coherently"
      : "has another kind of target";
  return `Site reliability needs a Swerling 1 target and clutter that adds as powers: only then is a site's coverage a product of one factor for each scatterer. This scenario ${cause}.`;
}

const CHART = "reliability";
const { min, max } = PARAMETERS.requiredPdc;

const REQUIRED: Quantity = {
  label: "Coverage required of a site",
  symbol: "",
  unit: "probability",
};
const SHARE: Quantity = { label: "Share of sites", symbol: "", unit: "probability" };

const SPANS: Record<Scale, Span> = {
  linear: { min: 0, max: 1, scale: "linear" },
  log: { min, max: 1, scale: "log" },
};

function requireCoverage(pdc: number): void {
  changeScenario({ requiredPdc: clamp(toDigits(pdc, 3), min, max) });
}

const PIN_CURVES: JobSpec<{ pins: readonly Pin[]; span: Span }, TaskOutput<"reliabilityCurves">> = {
  policy: "restarting",
  async run(runner, { pins, span }, { signal }) {
    if (pins.length === 0) return [];
    const scenarios = pins.map(({ scenario }) => scenario);
    return runner.run("reliabilityCurves", { scenarios, span }, { signal });
  },
};

/** The scenario's curve and the pins' are separate jobs, so that a drag recomputes only the first. */
function useReliability(span: Span, onScreen: boolean) {
  const scenario = useScenario();
  const pins = usePins();
  return {
    current: useJob("reliability", onScreen ? { scenario, span } : null),
    pinned: useJob(PIN_CURVES, onScreen ? { pins, span } : null),
  };
}

function useChartData({ current, pinned }: ReturnType<typeof useReliability>): ChartData {
  const reliability = current.value;
  const requiredPdc = current.answered?.scenario.requiredPdc ?? null;
  const pins = pinned.answered?.pins;
  const pinCurves = pinned.value;

  return useMemo(() => {
    const lines = (pins ?? []).flatMap(({ name }, index): ChartLine[] => {
      const points = pinCurves?.[index];
      return points ? [{ name, plain: true, pen: pinPen(index), points }] : [];
    });
    if (reliability)
      lines.unshift({ name: "This scenario", pen: seriesPen(0), points: reliability.curve });
    const marks = requiredPdc === null ? [] : [{ name: "Requirement", x: requiredPdc, y: null }];
    return { lines, marks };
  }, [reliability, requiredPdc, pins, pinCurves]);
}

/** The meta distribution: P_DC is a mean over layouts, but a radar is installed in one. */
export function ReliabilityCard() {
  const element = useRef<HTMLElement>(null);
  const xScale = useAxisScale("design.axes", CHART, "x", "linear");
  const yScale = useAxisScale("design.axes", CHART, "y", "linear");
  const jobs = useReliability(SPANS[xScale], useOnScreen(element));
  const { current, pinned } = jobs;
  const reliability = current.value;
  const scenario = current.answered?.scenario;
  const data = useChartData(jobs);
  const isJudgedByPd = useScenario().metric === "pd";
  const undrawnPins = pinned.answered?.pins.filter((_, index) => pinned.value?.[index] === null);

  const chart = useMemo(
    () => (
      <LineChart
        data={data}
        x={{ quantity: REQUIRED, span: SPANS[xScale] }}
        y={{ quantity: SHARE, scale: yScale }}
        onPick={requireCoverage}
        className="min-h-56 grow"
      />
    ),
    [data, xScale, yScale],
  );

  return (
    <Card
      ref={element}
      data-figure={CHART}
      job={current}
      extras={[pinned]}
      title="Will it work at my site?"
      actions={<AxisSwitches list="design.axes" chart={CHART} x={xScale} y={yScale} />}
    >
      {isJudgedByPd && (
        <Notice tone="info">
          <Subscripts>
            This card is about the paper’s coverage P_DC. It says nothing of P_D or false alarms, by
            which this design is judged.
          </Subscripts>
        </Notice>
      )}
      <p className="text-[13px] text-muted">
        <Readout
          result="siteFraction"
          value={reliability === null ? null : reliability?.siteFraction}
          unit="probability"
          job={current}
          className="mr-1 text-2xl font-semibold text-ink"
        />{" "}
        is the share of sites that reach{" "}
        <Subscripts>
          {scenario
            ? `a coverage P_DC of ${formatQuantity(scenario.requiredPdc, "number", 6)}`
            : "the required coverage"}
        </Subscripts>
      </p>
      {scenario && reliability === null && <Notice tone="info">{whyNone(scenario)}</Notice>}
      {(reliability !== null || data.lines.length > 0) && (
        <div data-stale={current.stale} className="flex grow flex-col">
          {chart}
        </div>
      )}
      {scenario && reliability && (
        <Caption data-stale={current.stale}>
          <Subscripts>{compareWithMean(reliability, scenario.requiredPdc)}</Subscripts> A site is
          one layout of the clutter
          {scenario.clusterSize > 0 && ", and clustered ones are simulated"}. This measure is our
          addition to the paper.
        </Caption>
      )}
      {undrawnPins && undrawnPins.length > 0 && (
        <Caption className="wrap-break-word">
          Not drawn, for their target, their coherent sum or the cost of their clusters:{" "}
          {undrawnPins.map(({ name }) => name).join(", ")}.
        </Caption>
      )}
    </Card>
  );
}
