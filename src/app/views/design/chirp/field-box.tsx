import { useId, type ReactNode } from "react";
import type { Field, FieldValue } from "../../../../core/quantity/field.ts";
import { Select } from "../../../ui/choice.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";

interface FieldBoxProps {
  name: string;
  field: Field;
  value: FieldValue;
  /** A few words of caution under the box. */
  flag?: string | false;
  onChange: (value: FieldValue) => void;
}

export function FieldGrid({ children }: { children: ReactNode }) {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,7rem)] gap-x-1.5 gap-y-2">{children}</div>
  );
}

/** A box or a list under its label, with no slider. */
export function FieldBox({ name, field, value, flag, onChange }: FieldBoxProps) {
  const id = useId();
  return (
    <div title={field.help} className="flex flex-col gap-0.5 text-xs">
      {field.kind === "choice" ? (
        <>
          <span className="text-muted">{field.label}</span>
          <Select
            {...{ name, onChange }}
            label={field.label}
            help={field.help}
            options={field.options}
            value={String(value)}
          />
        </>
      ) : (
        <>
          <label htmlFor={id} className="whitespace-nowrap text-muted">
            {field.label}
          </label>
          <NumberBox
            {...{ id, name, field, onChange }}
            value={typeof value === "number" ? value : null}
          />
        </>
      )}
      {flag && <span className="text-warning">{flag}</span>}
    </div>
  );
}
