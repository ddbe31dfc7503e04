import { useId, useState, type KeyboardEvent } from "react";
import type { NumberField } from "../../core/quantity/field.ts";
import { formatForBox, parseQuantity } from "../../core/quantity/parse-quantity.ts";

interface NumberBoxProps {
  id: string;
  name: string;
  field: NumberField;
  value: number | null;
  /** What is accepted now, where that is less than the field's own range. */
  range?: { min: number; max: number };
  onChange: (value: number | null) => void;
}

interface Draft {
  text: string;
  /** The value that was on show when typing began. If that changes, the draft is dropped. */
  over: number | null;
  problem?: string;
}

/** A box for a typed quantity. In a wrapping flex row, its message takes a line of its own. */
export function NumberBox({ id, name, field, value, range, onChange }: NumberBoxProps) {
  const problemId = useId();
  const [draft, setDraft] = useState<Draft | null>(null);
  if (draft && draft.over !== value) setDraft(null);

  function commit(): void {
    if (!draft) return;
    const parsed = parseQuantity(draft.text, field, range);
    setDraft(parsed.ok ? null : { ...draft, problem: parsed.message });
    if (parsed.ok && parsed.value !== value) onChange(parsed.value);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Enter") commit();
    if (key === "Escape") setDraft(null);
  }

  return (
    <>
      {/* The browser lays a box out alone, and not the whole rail, only if it is no flex item. */}
      <div>
        <input
          id={id}
          name={name}
          value={draft?.text ?? formatForBox(value, field)}
          placeholder={field.whenNull}
          aria-description={field.help}
          aria-invalid={draft?.problem !== undefined}
          aria-describedby={draft?.problem && problemId}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          onChange={(event) => setDraft({ text: event.target.value, over: value })}
          onFocus={(event) => event.target.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
          className="block h-7 w-28 rounded-md border border-line bg-surface px-2 text-right text-[13px] font-medium tabular-nums -outline-offset-1 placeholder:text-xs placeholder:font-normal placeholder:text-muted hover:border-line-strong aria-invalid:border-error aria-invalid:outline-error"
        />
      </div>
      {draft?.problem && (
        <p id={problemId} role="alert" className="basis-full py-1 text-xs text-error">
          {draft.problem}
        </p>
      )}
    </>
  );
}
