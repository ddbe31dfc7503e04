import type { Warning } from "../../errors.ts";
import { evenlySpaced } from "../../math/spacing.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { farFieldGain } from "../../radar/path-gain.ts";
import { acceptedRange, type NumericKey, type Scenario } from "../../scenario/parameters.ts";
import { printedRayleighJ } from "../../theory/printed-j.ts";
import { RESULT_FORMULAS } from "../formulas/result-formulas.ts";
import { whyNoOptimum } from "../formulas/suggestions.ts";
import { validityWarnings } from "../formulas/validity.ts";
import { axisSpan } from "./axis-span.ts";
import { theoryMarks } from "./marks.ts";
import { panelScenario, seriesScenarios } from "./panel-scenarios.ts";
import type { Figure, Mark, Panel, PanelRequest, Point, TheorySeries } from "./types.ts";

/** 150 steps: smooth at a panel's width, and on round values of most spans. */
const POINTS = 151;

type Formula = (scenario: Scenario) => number | null;

function curve(scenario: Scenario, key: NumericKey, xs: number[], formula: Formula): TheorySeries {
  const { min, max } = acceptedRange(key, scenario);
  const moving = { ...scenario };
  const points = xs.map((x): Point => {
    moving[key] = x;
    const y = x >= min && x <= max ? formula(moving) : null;
    return [x, Number.isFinite(y) ? y : null];
  });
  return { kind: "theory", scenario, points };
}

function printedCurve(scenario: Scenario, key: NumericKey, xs: number[]): TheorySeries {
  const rayleigh = { weibullShape: 2 };
  const formula: Formula = (at) =>
    printedRayleighJ(Math.exp(linkBudget({ ...at, ...rayleigh }).lnClutterStrength));
  return { ...curve({ ...scenario, ...rayleigh }, key, xs, formula), asPrinted: true };
}

/** What the reader would otherwise look for in vain. */
function absences({ x, y }: Panel, scenario: Scenario, series: TheorySeries[], marks: Mark[]) {
  const warnings: Warning[] = [];
  const isEmpty = series.every(({ points }) => points.every((point) => point[1] === null));
  if (isEmpty && y === "optimumBandwidthHz")
    warnings.push({ code: "no-optimum", message: whyNoOptimum(scenario) });

  const { min, max } = acceptedRange(x, scenario);
  const offAxis = marks.find((mark) => mark.x !== null && (mark.x < min || mark.x > max));
  if (offAxis) {
    const message = `${offAxis.label} lies outside the accepted range, so the axis does not reach it.`;
    warnings.push({ code: "mark-off-axis", message });
  }
  return warnings;
}

/** A panel's curves and marks, from the formulas. */
export function theoryFigure(request: PanelRequest): Figure {
  const { panel } = request;
  const { id, x, y } = panel;
  const scenario = panelScenario(request);
  const scenarios = seriesScenarios(request);
  const marks = theoryMarks(panel.marks, scenarios);

  // Only the far-field gain can be unset.
  const currentX = scenario[x] ?? farFieldGain(scenario);
  const inView = [currentX, ...marks.flatMap((mark) => mark.x ?? [])];
  const xSpan = axisSpan(x, panel.xSpan, scenario, inView);
  const xs = evenlySpaced(xSpan, POINTS);

  const series = scenarios.map((each) => curve(each, x, xs, RESULT_FORMULAS[y]));
  if (request.printed && y === "j") series.push(printedCurve(scenario, x, xs));

  const warnings = [...validityWarnings(scenario), ...absences(panel, scenario, series, marks)];
  return { id, x, y, xSpan, marks, series, warnings };
}
