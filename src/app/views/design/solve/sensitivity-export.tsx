import { RESULTS } from "../../../../core/scenario/results.ts";
import type { SensitivityRanking } from "../../../../tasks/design/sensitivity.ts";
import { Bars, describeBars, heightOfBars, SAVED_BARS_PX } from "../../../plot/chart/bars.tsx";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import { SvgSubscripts } from "../../../ui/subscripts.tsx";

/** The longest bar stands for at least this, so that a trifle does not look large. */
export const MIN_FULL_BAR = 0.01;

export const METRIC_NOUNS = { pdc: "coverage", pd: "detection" };

const LABELS_PX = 230;
const AXIS_TITLE_PX = 20;

export function signed(gain: number): string {
  const size = Math.abs(gain).toFixed(3);
  if (Number(size) === 0) return size;
  return (gain > 0 ? "+" : "−") + size;
}

export function sensitivityDrawing({ sensitivities, metric }: SensitivityRanking): Drawing {
  const rows = sensitivities.map(({ name, result, gain }) => ({
    label: `${name}, to ${result}`,
    from: 0,
    to: gain,
    text: signed(gain),
    colour: gain < 0 ? "var(--color-clutter)" : "var(--color-target)",
  }));
  const height = heightOfBars(rows) + AXIS_TITLE_PX;
  return {
    width: SAVED_BARS_PX,
    height,
    description: describeBars(`The change in ${METRIC_NOUNS[metric]} for 3 dB of each lever`, rows),
    body: (
      <>
        <Bars
          rows={rows}
          unit="number"
          including={[MIN_FULL_BAR]}
          width={SAVED_BARS_PX}
          labelsPx={LABELS_PX}
        />
        <text x={LABELS_PX} y={height - 4} fontSize={12.5} fill="var(--color-ink)">
          <SvgSubscripts>{`Change in ${METRIC_NOUNS[metric]} ${RESULTS[metric].symbol} for 3 dB of each`}</SvgSubscripts>
        </text>
      </>
    ),
  };
}

export function sensitivityTable({ sensitivities, metric }: SensitivityRanking): Table {
  const { label, symbol } = RESULTS[metric];
  return {
    columns: [
      { name: "Lever" },
      { name: "Moved" },
      { name: `${label} ${symbol}`, unit: "probability" },
      { name: `Change in ${symbol}`, unit: "number" },
    ],
    rows: sensitivities.map(({ name, result, value, gain }) => [
      name,
      { words: `to ${result}` },
      value,
      gain,
    ]),
  };
}
