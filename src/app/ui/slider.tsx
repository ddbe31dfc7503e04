import { useMemo, useRef, type CSSProperties, type PointerEvent } from "react";
import type { Span } from "../../core/math/spacing.ts";
import { dragUntilRelease } from "../state/gesture-store.ts";
import { sliderSteps } from "./slider-steps.ts";
import { whenMeant } from "./touch.ts";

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
  // The browser moves the thumb as a finger lands, so that step is held back until it is meant.
  const heldBack = useRef<{ step?: number } | null>(null);

  function moveTo(next: number): void {
    if (heldBack.current) heldBack.current.step = next;
    else onChange(steps.valueAtStep(next));
  }

  function letGo(): void {
    heldBack.current = null;
  }

  function onPointerDown(event: PointerEvent): void {
    heldBack.current = {};
    whenMeant(event, "never", () => {
      const landed = heldBack.current?.step;
      letGo();
      dragUntilRelease();
      if (landed !== undefined) moveTo(landed);
    });
  }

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
      onChange={(event) => moveTo(event.target.valueAsNumber)}
      onPointerDown={onPointerDown}
      onTouchEnd={letGo}
      onTouchCancel={letGo}
      onKeyDown={letGo}
      className={value === null ? "slider opacity-50 grayscale" : "slider"}
      style={{ "--fill": step / steps.count } as CSSProperties}
    />
  );
}
