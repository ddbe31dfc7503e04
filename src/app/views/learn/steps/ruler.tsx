import { fractionAt, type Span } from "../../../../core/math/spacing.ts";

/** Unlike `percentAlong`, it lets a mark run off the ruler, and is rounded. */
export function percentAt(span: Span, value: number): string {
  return `${(100 * fractionAt(span, value)).toFixed(2)}%`;
}

interface RulerProps {
  span: Span;
  ticks: readonly (readonly [value: number, text: string])[];
  title: string;
}

/** The horizontal axis under a hand-drawn picture. */
export function Ruler({ span, ticks, title }: RulerProps) {
  return (
    <svg
      aria-hidden
      className="h-9 w-full shrink-0 overflow-visible fill-muted"
      textAnchor="middle"
    >
      <line x2="100%" className="stroke-line-strong" />
      {ticks.map(([value, text]) => (
        <svg key={value} x={percentAt(span, value)} className="overflow-visible">
          <line y2={4} className="stroke-line-strong" />
          <text y={16} fontSize={11}>
            {text}
          </text>
        </svg>
      ))}
      <text x="50%" y={32} fontSize={12}>
        {title}
      </text>
    </svg>
  );
}
