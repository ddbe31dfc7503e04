import { RotateCcw } from "lucide-react";
import { useId, type MouseEvent, type ReactNode } from "react";
import { clamp } from "../../core/math/spacing.ts";
import type { Field, FieldValue, NumberField } from "../../core/quantity/field.ts";
import { formatFieldValue } from "../../core/quantity/format.ts";
import { Select } from "./choice.tsx";
import { NumberBox } from "./number-box.tsx";
import { Slider } from "./slider.tsx";
import { Subscripts } from "./subscripts.tsx";

interface FieldControlProps {
  name: string;
  field: Field;
  value: FieldValue;
  /** What is accepted now, where that is less than the field's own range. */
  range?: { min: number; max: number };
  /** What the reset button goes back to, if not the field's default. */
  resetTo?: FieldValue;
  onChange: (value: FieldValue) => void;
}

const RESET_ICON = <RotateCcw aria-hidden size={13} />;

function ResetButton({ to, onReset }: { to: string; onReset: () => void }) {
  const label = `Reset to ${to}`;

  // The button is about to go, so it hands the focus on. A number box would raise a phone's keyboard.
  function onClick({ currentTarget }: MouseEvent): void {
    const control = currentTarget.closest("[data-parameter]");
    control?.querySelector<HTMLElement>("select, [role=slider]")?.focus();
    onReset();
  }

  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={onClick}
      className="grid size-6 shrink-0 place-items-center rounded-md text-accent hover:bg-accent-soft"
    >
      {RESET_ICON}
    </button>
  );
}

export function ControlRow({ children }: { children: ReactNode }) {
  return <div className="flex flex-wrap items-center gap-x-0.5 text-[13px]">{children}</div>;
}

export function QuantityLabel({ field, htmlFor }: { field: NumberField; htmlFor: string }) {
  return (
    <label htmlFor={htmlFor} className="min-w-0 flex-1">
      {field.label}{" "}
      <span className="text-muted">
        <Subscripts>{field.symbol}</Subscripts>
      </span>
    </label>
  );
}

/** A label with a number box and a slider, or with a list for a choice. */
export function FieldControl(props: FieldControlProps) {
  const { name, field, value, range, resetTo = field.default, onChange } = props;
  const id = useId();
  const reset = value !== resetTo && (
    <ResetButton to={formatFieldValue(field, resetTo)} onReset={() => onChange(resetTo)} />
  );

  if (field.kind === "choice") {
    return (
      <div
        role="group"
        aria-label={field.label}
        data-parameter={name}
        data-help={field.help}
        className="relative isolate"
      >
        <ControlRow>
          <span className="min-w-0 flex-1 py-2">{field.label}</span>
          {reset}
          <Select
            name={name}
            label={field.label}
            help={field.help}
            options={field.options}
            value={String(value)}
            onChange={onChange}
            className="w-28"
          />
        </ControlRow>
      </div>
    );
  }

  const amount = typeof value === "number" ? value : null;
  const { min, max } = range ?? field;
  return (
    <div role="group" data-parameter={name} data-help={field.help} className="relative isolate">
      <ControlRow>
        <QuantityLabel field={field} htmlFor={id} />
        {reset}
        <NumberBox
          id={id}
          name={name}
          field={field}
          value={amount}
          range={range}
          onChange={onChange}
        />
      </ControlRow>
      <Slider
        label={field.label}
        help={field.help}
        span={field.slider}
        whole={field.whole}
        value={amount}
        valueText={formatFieldValue(field, amount)}
        onChange={(moved) => onChange(clamp(moved, min, max))}
      />
    </div>
  );
}
