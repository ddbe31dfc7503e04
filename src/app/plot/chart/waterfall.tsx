import { useRef } from "react";
import type { Unit } from "../../../core/quantity/field.ts";
import type { Table } from "../export/types.ts";
import { useExportable } from "../export/use-exportable.ts";
import { useWidth } from "../../ui/observers.ts";
import { Bars, describeBars, heightOfBars, SAVED_BARS_PX, type BarRow } from "./bars.tsx";

interface WaterfallProps {
  rows: readonly BarRow[];
  /** Of the levels. The steps between them are in decibels. */
  unit: Unit;
  label: string;
}

function tableOf({ rows, unit }: WaterfallProps): Table {
  return {
    columns: [{ name: "Item" }, { name: "Level", unit }, { name: "Gain or ratio", unit: "dB" }],
    rows: rows.map(({ label, from, to, change = null }) => [
      label,
      from === undefined ? to : null,
      change,
    ]),
  };
}

/** Levels, and the steps that lead from one to the next, as bars along one axis. */
export function Waterfall(props: WaterfallProps) {
  const { rows, unit, label } = props;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const height = heightOfBars(rows);
  const description = describeBars(label, rows);

  useExportable(() => ({
    svg: () => ({
      width: SAVED_BARS_PX,
      height,
      description,
      body: <Bars rows={rows} unit={unit} width={SAVED_BARS_PX} />,
    }),
    table: () => tableOf(props),
  }));

  return (
    <div ref={frame} style={{ height }} className="contain-strict">
      <svg
        role="img"
        aria-label={description}
        width={width}
        height={height}
        className="tabular-nums"
      >
        <Bars rows={rows} unit={unit} width={width} />
      </svg>
    </div>
  );
}
