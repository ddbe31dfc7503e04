import { useEffect, useEffectEvent, useId, useRef, useState, type KeyboardEvent } from "react";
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

/** A tap's click comes a little after the finger lifts. */
const CLICK_DELAY_MS = 100;

/** A box for a typed quantity. In a wrapping flex row, its message takes a line of its own. */
export function NumberBox({ id, name, field, value, range, onChange }: NumberBoxProps) {
  const problemId = useId();
  const [draft, setDraft] = useState<Draft | null>(null);
  if (draft && draft.over !== value) setDraft(null);

  const box = useRef<HTMLInputElement>(null);
  // A box can be pressed away from, left and removed before it is drawn again.
  const unsent = useRef(false);
  const pressing = useRef(false);

  function commit(): void {
    if (!draft || !unsent.current) return;
    const parsed = parseQuantity(draft.text, field, range);
    if (parsed.ok) {
      drop();
      if (parsed.value !== value) onChange(parsed.value);
    } else if (!pressing.current) {
      // The message takes a line, which would move what is being pressed.
      setDraft({ ...draft, problem: parsed.message });
    }
  }

  function drop(): void {
    unsent.current = false;
    setDraft(null);
  }

  function type(text: string): void {
    unsent.current = true;
    pressing.current = false;
    setDraft({ text, over: value });
  }

  const commitLatest = useEffectEvent(commit);
  const dropLatest = useEffectEvent(drop);
  const isTyping = draft !== null && draft.problem === undefined;

  // A press acts before the box loses the focus, and a finger's may never take it.
  useEffect(() => {
    if (!isTyping) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };

    function onPress({ target, pointerId }: PointerEvent): void {
      if (target === box.current || !(target instanceof Element)) return;
      pressing.current = true;
      // The new value may move the button, which must still get its click.
      target.closest("button")?.setPointerCapture(pointerId);
      commitLatest();
    }

    function onRelease(): void {
      if (!pressing.current) return;
      setTimeout(() => {
        if (listening.signal.aborted) return;
        pressing.current = false;
        commitLatest();
      }, CLICK_DELAY_MS);
    }

    addEventListener("pointerdown", onPress, options);
    addEventListener("pointerup", onRelease, options);
    addEventListener("pointercancel", onRelease, options);
    // Back brings another document, which the text was not typed for.
    addEventListener("popstate", () => dropLatest(), options);
    return () => {
      listening.abort();
      pressing.current = false;
    };
  }, [isTyping]);

  useEffect(() => () => commitLatest(), []);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Enter") commit();
    if (key === "Escape") drop();
  }

  return (
    <>
      {/* The browser lays a box out alone, and not the whole rail, only if it is no flex item. */}
      <div>
        <input
          ref={box}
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
          onChange={(event) => type(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
          className="block h-7 w-28 rounded-md border border-line bg-surface px-2 text-right text-[13px] font-medium tabular-nums -outline-offset-1 placeholder:text-xs placeholder:font-normal placeholder:text-muted hover:border-line-strong aria-invalid:border-error aria-invalid:outline-error pointer-coarse:px-1.5"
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
