import { useChartHeight, usePlotArea } from "recharts";
import type { Quantity, Unit } from "../../../core/quantity/field.ts";
import { ticksCarryUnit } from "../../../core/quantity/format.ts";
import { SvgSubscripts } from "../../ui/subscripts.tsx";

const UNITLESS: readonly Unit[] = ["ratio", "probability", "number"];

export function axisTitle({ label, symbol, unit }: Quantity): string {
  const name = `${label} ${symbol}`.trim();
  if (UNITLESS.includes(unit) || ticksCarryUnit(unit)) return name;
  return `${name} (${unit === "/m²" ? "per m²" : unit})`;
}

export function AxisTitles({ x, y }: { x: Quantity; y: Quantity }) {
  const area = usePlotArea();
  const height = useChartHeight();
  if (!area || height === undefined) return null;
  return (
    <g fill="var(--color-muted)" fontSize={12} textAnchor="middle">
      <text x={area.x + area.width / 2} y={height - 5}>
        <SvgSubscripts>{axisTitle(x)}</SvgSubscripts>
      </text>
      <text transform={`translate(10 ${area.y + area.height / 2}) rotate(-90)`}>
        <SvgSubscripts>{axisTitle(y)}</SvgSubscripts>
      </text>
    </g>
  );
}
