import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { useShallow } from "zustand/react/shallow";
import {
  hasEffect,
  PARAMETERS,
  type Scenario,
  type ScenarioKey,
} from "../../../core/scenario/parameters.ts";
import { ParameterControl } from "../../panels/controls/parameter-control.tsx";
import { useDocument } from "../../state/document-store.ts";

/** Those of some keys that pass a test. It redraws only when they change. */
export function useKeysWhere(
  keys: readonly ScenarioKey[],
  test: (key: ScenarioKey, scenario: Scenario) => boolean,
): ScenarioKey[] {
  return useDocument(useShallow(({ scenario }) => keys.filter((key) => test(key, scenario))));
}

interface FoldedKeysProps {
  /** The group's title, which tells one fold from another. */
  title: string;
  keys: readonly ScenarioKey[];
  /** The keys that show even while the rest are folded. */
  isInUse: (key: ScenarioKey, scenario: Scenario) => boolean;
  /** All the keys are ours, so they stay under the button that says so. */
  beyondPaper?: boolean;
}

const PLAIN = { words: "more", help: "Refinements, and what only the other metric uses." };
const BEYOND_PAPER = {
  words: "more, beyond the paper",
  help: "Our additions, for real radars. At their defaults the model is the paper's own.",
};

/** Keys behind a button. Those not on show stay in the page, hidden, where scripts look for them. */
export function FoldedKeys({ title, keys, isInUse, beyondPaper }: FoldedKeysProps) {
  // Those on show at the unfolding keep their places, so that nothing moves under the pointer.
  const [shownAtUnfolding, setShownAtUnfolding] = useState<ScenarioKey[] | null>(null);
  // Nor may a control vanish when a drag passes its default.
  const [touched, setTouched] = useState<readonly ScenarioKey[]>([]);
  const offered = useKeysWhere(keys, hasEffect);
  const inUse = useKeysWhere(offered, isInUse);

  const unfolded = shownAtUnfolding !== null;
  const shown = offered.filter((key) => unfolded || inUse.includes(key) || touched.includes(key));
  const above = beyondPaper ? [] : shown.filter((key) => shownAtUnfolding?.includes(key) ?? true);
  const below = shown.filter((key) => !above.includes(key));
  const count = offered.filter((key) => !(shownAtUnfolding ?? shown).includes(key)).length;
  const { words, help } = beyondPaper ? BEYOND_PAPER : PLAIN;

  function control(key: ScenarioKey) {
    const { group } = PARAMETERS[key];
    const isFirst = key === shown.find((other) => PARAMETERS[other].group === group);
    function touch(): void {
      if (!unfolded && !touched.includes(key)) setTouched([...touched, key]);
    }
    return (
      <div key={key} onFocus={touch} onPointerDown={touch}>
        {isFirst && group !== title && (
          <p className="py-1 text-xs font-semibold text-muted">{group}</p>
        )}
        <ParameterControl name={key} />
      </div>
    );
  }

  return (
    <>
      {above.map(control)}
      {count > 0 && (
        <button
          type="button"
          aria-expanded={unfolded}
          onClick={() => setShownAtUnfolding(unfolded ? null : shown)}
          data-help={help}
          className="flex h-6 items-center gap-1 rounded text-xs font-medium text-accent -outline-offset-2"
        >
          <ChevronDown aria-hidden size={14} className={clsx(!unfolded && "-rotate-90")} />
          <span className="sr-only">{title}: </span>
          {count} {words}
        </button>
      )}
      {below.map(control)}
      <div hidden>{keys.filter((key) => !shown.includes(key)).map(control)}</div>
    </>
  );
}
