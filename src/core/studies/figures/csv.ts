import type { Unit } from "../../quantity/field.ts";
import { PARAMETERS, SCENARIO_KEYS, type ScenarioKey } from "../../scenario/parameters.ts";
import { RESULTS } from "../../scenario/results.ts";
import { toCsv } from "../../text/csv.ts";
import type { Figure } from "./types.ts";

// A spreadsheet garbles anything but ASCII in a file that has no byte-order mark.
const ASCII_UNITS: Partial<Record<Unit, string>> = { "m²": "m^2", "/m²": "1/m^2", "°": "deg" };

export function headingWithUnit(name: string, unit: Unit): string {
  return unit === "number" ? name : `${name} (${ASCII_UNITS[unit] ?? unit})`;
}

function keyHeading(key: ScenarioKey): string {
  const parameter = PARAMETERS[key];
  return parameter.kind === "number" ? headingWithUnit(key, parameter.unit) : key;
}

/**
 * One row a point, for one figure or for several with the same axes. Every key that differs
 * between series has a column.
 */
export function figureToCsv(figures: Figure | readonly Figure[]): string {
  const list = [figures].flat();
  if (list[0] === undefined) return "";
  const { x, y } = list[0];
  const series = list.flatMap((figure) => figure.series);
  const differing = SCENARIO_KEYS.filter(
    (key) => key !== x && series.some(({ scenario }) => scenario[key] !== series[0]!.scenario[key]),
  );
  const values = series.every(({ kind }) => kind === "theory") ? [y] : [y, "low", "high"];

  const header = [
    "series",
    "kind",
    ...[...differing, x].map(keyHeading),
    ...values.map((name) => headingWithUnit(name, RESULTS[y].unit)),
  ];
  const rows = series.flatMap((each, index) =>
    each.points.map(([xValue, ...yValues]) => [
      index + 1,
      "asPrinted" in each ? "as-printed" : each.kind,
      ...differing.map((key) => each.scenario[key]),
      xValue,
      ...values.map((_, column) => yValues[column]),
    ]),
  );
  return toCsv([header, ...rows]);
}
