import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { Fragment, useState } from "react";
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
  /** The button's words after the count, and its help. */
  more: string;
  help: string;
}

/** Keys behind a button. One that has no effect is left out. */
export function FoldedKeys({ title, keys, isInUse, more, help }: FoldedKeysProps) {
  const [unfolded, setUnfolded] = useState(false);
  // A control must not vanish under the pointer when a drag passes its default.
  const [touched, setTouched] = useState<readonly ScenarioKey[]>([]);
  const offered = useKeysWhere(keys, hasEffect);
  const inUse = useKeysWhere(offered, isInUse);
  const shown = offered.filter((key) => unfolded || inUse.includes(key) || touched.includes(key));
  const folded = offered.length - shown.length;

  function touch(key: ScenarioKey): void {
    if (!unfolded && !touched.includes(key)) setTouched([...touched, key]);
  }

  return (
    <>
      {(unfolded || folded > 0) && (
        <button
          type="button"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
          data-help={help}
          className="flex h-6 items-center gap-1 rounded text-xs font-medium text-accent -outline-offset-2"
        >
          <ChevronDown aria-hidden size={14} className={clsx(!unfolded && "-rotate-90")} />
          <span className="sr-only">{title}: </span>
          {unfolded ? offered.length : folded} {more}
        </button>
      )}
      {shown.map((key) => {
        const { group } = PARAMETERS[key];
        const isFirst = key === shown.find((other) => PARAMETERS[other].group === group);
        return (
          <Fragment key={key}>
            {isFirst && group !== title && (
              <p className="pt-1 text-xs font-semibold text-muted">{group}</p>
            )}
            <div onFocus={() => touch(key)} onPointerDown={() => touch(key)}>
              <ParameterControl name={key} />
            </div>
          </Fragment>
        );
      })}
    </>
  );
}
