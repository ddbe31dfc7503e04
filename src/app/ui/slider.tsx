import { useMemo, type CSSProperties } from "react";
import type { Span } from "../../core/math/spacing.ts";
import { dragUntilRelease } from "../state/gesture-store.ts";
import { sliderSteps } from "./slider-steps.ts";

interface SliderProps {
  label: string;
  span: Span;
  whole?: boolean;
  /** With null, the thumb rests faded in the middle. */
  value: number | null;
  /** The value as a screen reader should say it. */
  valueText: string;
  help?: string;
  onChange: (value: number) => void;
}

export function Slider({ label, span, whole, value, valueText, help, onChange }: SliderProps) {
  const steps = useMemo(() => sliderSteps(span, whole), [span, whole]);
  const step = value === null ? Math.round(steps.count / 2) : steps.stepOf(value);
  return (
    <input
      type="range"
      role="slider"
      aria-label={label}
      aria-description={help}
      aria-valuetext={valueText}
      min={0}
      max={steps.count}
      value={step}
      onChange={(event) => onChange(steps.valueAtStep(event.target.valueAsNumber))}
      onPointerDown={dragUntilRelease}
      className={value === null ? "slider opacity-50 grayscale" : "slider"}
      style={{ "--fill": step / steps.count } as CSSProperties}
    />
  );
}
