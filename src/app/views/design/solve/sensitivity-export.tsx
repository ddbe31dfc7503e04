import type { Sensitivity } from "../../../../tasks/design/sensitivity.ts";
import { Bars, describeBars, heightOfBars, SAVED_BARS_PX } from "../../../plot/chart/bars.tsx";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import { SvgSubscripts } from "../../../ui/subscripts.tsx";

/** The longest bar stands for at least this, so that a trifle does not look large. */
export const MIN_FULL_BAR = 0.01;

const LABELS_PX = 230;
const AXIS_TITLE_PX = 20;

export function signed(gain: number): string {
  const size = Math.abs(gain).toFixed(3);
  if (Number(size) === 0) return size;
  return (gain > 0 ? "+" : "−") + size;
}

export function sensitivityDrawing(sensitivities: readonly Sensitivity[]): Drawing {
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
    description: describeBars("The change in coverage for 3 dB of each lever", rows),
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
          <SvgSubscripts>Change in coverage P_DC for 3 dB of each</SvgSubscripts>
        </text>
      </>
    ),
  };
}

export function sensitivityTable(sensitivities: readonly Sensitivity[]): Table {
  return {
    columns: [
      { name: "Lever" },
      { name: "Moved" },
      { name: "Detection coverage P_DC", unit: "probability" },
      { name: "Change in P_DC", unit: "number" },
    ],
    rows: sensitivities.map(({ name, result, pdc, gain }) => [
      name,
      { words: `to ${result}` },
      pdc,
      gain,
    ]),
  };
}
