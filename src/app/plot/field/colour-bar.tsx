import { useMemo } from "react";
import { cssGradient } from "../../render/colour-tables.ts";
import { Subscripts } from "../../ui/subscripts.tsx";
import { LEVEL_SCALE, type ColourScale } from "./colour-scales.ts";

export function ColourBar({ colours, ticks, label }: ColourScale) {
  const backgroundImage = useMemo(() => cssGradient(colours), [colours]);
  return (
    <div className="min-w-0 text-xs text-muted" data-colour-bar>
      <div className="h-2 rounded-full ring-1 ring-line" style={{ backgroundImage }} />
      <div className="mt-1 flex justify-between tabular-nums">
        {ticks.map((tick) => (
          <span key={tick} className="flex w-0 justify-center first:justify-start last:justify-end">
            <span className="whitespace-nowrap">{tick}</span>
          </span>
        ))}
      </div>
      <p className="text-center">
        <Subscripts>{label}</Subscripts>
      </p>
    </div>
  );
}

export function LevelColourBar() {
  return <ColourBar {...LEVEL_SCALE} />;
}
