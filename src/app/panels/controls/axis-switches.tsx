import { memo } from "react";
import type { SettingKey } from "../../../core/document/settings/index.ts";
import type { Scale } from "../../../core/math/spacing.ts";
import type { Quantity } from "../../../core/quantity/field.ts";
import { toggleListed, useDocument } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";

/** The setting that lists a view's switched axes. */
export type AxesKey = Extract<SettingKey, `${string}.axes`>;

/** One axis's scale: its usual one, unless the user has switched it. */
export function useAxisScale(list: AxesKey, chart: string, axis: "x" | "y", usual: Scale): Scale {
  const switched = useDocument(({ settings }) => settings[list].includes(`${chart}:${axis}`));
  if (!switched) return usual;
  return usual === "log" ? "linear" : "log";
}

/** Decibels are a logarithmic scale already, and can be negative. */
export function canBeLogarithmic({ unit }: Quantity): boolean {
  return !["dB", "dBm", "dBi"].includes(unit);
}

interface AxisSwitchesProps {
  list: AxesKey;
  chart: string;
  /** Each axis's scale as shown, or null where it cannot be switched. */
  x: Scale | null;
  y: Scale | null;
}

export const AxisSwitches = memo(function AxisSwitches(props: AxisSwitchesProps) {
  return (
    <div className="flex gap-0.5">
      {(["x", "y"] as const).map((axis) => (
        <Button
          key={axis}
          small
          look="quiet"
          className="px-1.5!"
          disabled={props[axis] === null}
          aria-pressed={props[axis] === "log"}
          title={props[axis] === null ? "Decibels are logarithmic already" : undefined}
          onClick={() => toggleListed(props.list, `${props.chart}:${axis}`)}
        >
          {`log ${axis}`}
        </Button>
      ))}
    </div>
  );
});
