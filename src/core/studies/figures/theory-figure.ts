import { formatQuantity } from "../../quantity/format.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { farFieldGain } from "../../radar/path-gain.ts";
import type { NumericKey, Scenario } from "../../scenario/parameters.ts";
import { brightClutterLimit } from "../../theory/corollaries.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { optimumBandwidthHz } from "../../theory/optimum-bandwidth.ts";
import { printedRayleighJ } from "../../theory/scatterer-factor.ts";
import { RESULT_FORMULAS } from "../coverage/result-formulas.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { axisSpan } from "./axis-span.ts";
import { quickCurve, refinedCurves, type CurveRequest, type Formula } from "./curves.ts";
import { curveCost } from "./figure-cost.ts";
import { figureWarnings } from "./figure-warnings.ts";
import { panelScenario, seriesScenarios } from "./panel-scenarios.ts";
import type { Figure, Mark, MarkKind, PanelRequest, TheorySeries } from "./types.ts";

function saturation(scenario: Scenario): Mark | null {
  const x = RESULT_FORMULAS.saturationPowerDbm(scenario);
  if (x === null) return null;
  return { kind: "saturation", label: `Saturation ${formatQuantity(x, "dBm")}`, x, y: null };
}

function optimum(scenario: Scenario): Mark | null {
  const x = optimumBandwidthHz(scenario);
  if (x === null) return null;
  const y = detectionCoverage({ ...scenario, bandwidthHz: x });
  return { kind: "optimum", label: `Optimum ${formatQuantity(x, "Hz")}`, x, y };
}

function limit(scenario: Scenario): Mark | null {
  const y = brightClutterLimit(scenario);
  if (y === null) return null;
  return { kind: "limit", label: `Limit ${formatQuantity(y, "probability")}`, x: null, y };
}

/** The largest gap is missing, since it needs the hybrid's dots. */
const MARKERS: Partial<Record<MarkKind, (scenario: Scenario) => Mark | null>> = {
  saturation,
  optimum,
  limit,
};

/** One mark for each series, or a single line where they all agree on it. */
function theoryMarks(kind: MarkKind | undefined, scenarios: Scenario[]): Mark[] {
  const marker = kind && MARKERS[kind];
  if (!marker) return [];
  const marks = scenarios.map(marker);
  const [first] = marks;
  const shared = marks.every((mark) => mark?.x === first?.x && mark?.y === first?.y);
  if (first && shared && kind !== "optimum") return [first];
  return marks.flatMap((mark, series) => (mark ? { ...mark, series } : []));
}

function printedCurve(scenario: Scenario, curves: CurveRequest): TheorySeries {
  const rayleigh = { weibullShape: 2 };
  const formula: Formula = (at) =>
    printedRayleighJ(Math.exp(linkBudget({ ...at, ...rayleigh }).lnClutterStrength));
  return { ...quickCurve({ ...scenario, ...rayleigh }, curves, formula), asPrinted: true };
}

/** An unset far-field gain still has a place on its axis. An unset integration time has none. */
function currentValue(key: NumericKey, scenario: Scenario): number | null {
  return key === "pathLossAtFarField" ? farFieldGain(scenario) : scenario[key];
}

/** A panel's curves and marks. A costly one reports coarser versions of itself on the way. */
export function* theoryFigureSteps(
  request: PanelRequest,
): Generator<Figure | undefined, Figure, void> {
  const { panel } = request;
  const { id, x, y } = panel;
  const scenario = panelScenario(request);
  const scenarios = seriesScenarios(request);
  const marks = theoryMarks(panel.marks, scenarios);

  const inView = [currentValue(x, scenario), ...marks.map((mark) => mark.x)];
  const xSpan = axisSpan(
    x,
    panel.xSpan,
    scenario,
    inView.filter((value) => value !== null),
  );
  const cost = curveCost(request);
  const formula = y === "pd" ? null : RESULT_FORMULAS[y];
  const curves = { scenarios, key: x, span: xSpan, formula, cost };

  const validity = validityWarnings(scenario);
  const figureOf = (series: TheorySeries[]): Figure => {
    const warnings = [...validity, ...figureWarnings({ panel, scenario, cost, series, marks })];
    return { id, x, y, xSpan, marks, series, warnings };
  };

  if (cost === "quick" && formula) {
    const series = scenarios.map((each) => quickCurve(each, curves, formula));
    if (request.printed && y === "j") series.push(printedCurve(scenario, curves));
    return figureOf(series);
  }
  const passes = refinedCurves(curves);
  let pass = passes.next();
  for (; !pass.done; pass = passes.next()) yield pass.value && figureOf(pass.value);
  return figureOf(pass.value);
}
