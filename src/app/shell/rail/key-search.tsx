import { clsx } from "clsx";
import { Search, X } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { NEEDS } from "../../../core/scenario/needs.ts";
import { hasEffect, PARAMETERS, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import { searchKeys } from "../../../core/scenario/search.ts";
import { ParameterControl } from "../../panels/controls/parameter-control.tsx";
import { useDocument } from "../../state/document-store.ts";

const LABEL = "Find a parameter";
const ICON_BUTTON =
  "absolute z-10 grid size-7 place-items-center rounded-md text-muted hover:bg-sunken hover:text-ink";

/** A key's control, which says so while it is unused. */
function Found({ name }: { name: ScenarioKey }) {
  const applies = useDocument(({ scenario }) => hasEffect(name, scenario));
  return (
    <div>
      <div className={clsx(!applies && "text-muted grayscale")}>
        <ParameterControl name={name} />
      </div>
      {!applies && (
        <p className="pb-1.5 text-xs text-muted">No effect now: it needs {NEEDS[name]?.wanted}.</p>
      )}
    </div>
  );
}

function Results({ found }: { found: ScenarioKey[] }) {
  // Each key comes after the one that switches it on, which so stays put while it is dragged.
  const names = new Set(found.flatMap((key) => [NEEDS[key]?.key ?? key, key]));
  return (
    <div className="flex flex-col gap-1 px-4 py-2.5">
      {[...names].map((name, index, all) => {
        const { group } = PARAMETERS[name];
        const before = all[index - 1];
        return (
          <div key={name}>
            {(!before || PARAMETERS[before].group !== group) && (
              <p className="py-1 eyebrow">{group}</p>
            )}
            <Found name={name} />
          </div>
        );
      })}
    </div>
  );
}

interface KeySearchProps {
  keys: ScenarioKey[];
  /** The box hides behind a button, for a rail that must stay plain. */
  tucked: boolean;
  /** The rail, shown while nothing is sought. */
  children: ReactNode;
}

/** A search among the rail's keys, which also finds those that are folded away or unused. */
export function KeySearch({ keys, tucked, children }: KeySearchProps) {
  const [query, setQuery] = useState("");
  const [opened, setOpened] = useState(false);
  const box = useRef<HTMLInputElement>(null);
  const isSeeking = query.trim() !== "";
  const found = searchKeys(query, keys);

  function clear(): void {
    setQuery("");
    box.current?.focus();
  }

  return (
    <div className="relative border-line not-first:border-t">
      {tucked && !opened ? (
        <button
          type="button"
          aria-label={LABEL}
          title={LABEL}
          onClick={() => setOpened(true)}
          className={clsx(ICON_BUTTON, "top-1.5 right-3")}
        >
          <Search aria-hidden size={14} />
        </button>
      ) : (
        <div
          role="search"
          className="sticky top-0 z-10 flex items-center border-b border-line bg-surface px-4 py-2 max-lg:relative"
        >
          <Search
            aria-hidden
            size={14}
            className="pointer-events-none absolute left-6.5 text-muted"
          />
          <input
            ref={box}
            type="search"
            aria-label={LABEL}
            placeholder={LABEL}
            autoFocus={opened}
            autoComplete="off"
            spellCheck={false}
            maxLength={100}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            onKeyDown={({ key }) => key === "Escape" && clear()}
            className="h-8 w-full rounded-md border border-line bg-surface px-8 text-[13px] -outline-offset-1 placeholder:text-muted hover:border-line-strong [&::-webkit-search-cancel-button]:hidden"
          />
          {query !== "" && (
            <button
              type="button"
              aria-label="Clear the search"
              onClick={clear}
              className={clsx(ICON_BUTTON, "right-4.5")}
            >
              <X aria-hidden size={14} />
            </button>
          )}
        </div>
      )}
      {isSeeking && found.length === 0 && (
        <p role="status" className="px-4 py-3 text-[13px] text-muted">
          No parameter matches. Try a word such as speed, gain or CFAR.
        </p>
      )}
      {isSeeking ? <Results found={found} /> : <div>{children}</div>}
    </div>
  );
}
