import { useId, type KeyboardEvent, type ReactNode } from "react";
import type { UserDocument } from "../../../core/document/document.ts";
import {
  DEFAULT_SETTINGS,
  SETTINGS,
  type Settings,
} from "../../../core/document/settings/index.ts";
import { changeSettings, useDocument, useSetting } from "../../state/document-store.ts";
import { isolated } from "../../ui/layout.tsx";

type Tab = Exclude<Settings["design.tab"], "auto">;

const TABS: readonly Tab[] = ["range", "mount", "motion", "improve", "alarms", "compare"];
const NAMES = SETTINGS["design.tab"].options;

/** The tab of the cards that a link has set up, for a link that names no tab. */
function impliedTab({ settings, pins }: UserDocument): Tab {
  const isSwitched = (chart: string) =>
    settings["design.axes"].some((axis) => axis.startsWith(`${chart}:`));
  const keys = ["design.solve", "design.x", "design.y"] as const;
  if (keys.some((key) => settings[key] !== DEFAULT_SETTINGS[key]) || isSwitched("map"))
    return "improve";
  if (isSwitched("mount")) return "mount";
  if (isSwitched("roc") || isSwitched("reliability")) return "alarms";
  return pins.length > 0 || isSwitched("compare") ? "compare" : "range";
}

function show(tab: Tab): void {
  const isUsual = tab === "range" && impliedTab(useDocument.getState()) === "range";
  changeSettings({ "design.tab": isUsual ? "auto" : tab });
}

function moveByKey(event: KeyboardEvent, from: Tab): void {
  const index = TABS.indexOf(from);
  const places: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: -1,
  };
  const place = places[event.key];
  if (place === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const next = (place + TABS.length) % TABS.length;
  show(TABS[next] ?? from);
  (event.currentTarget.children[next] as HTMLElement).focus();
}

/** The cards under the verdict. Only the open tab's are mounted, so the others compute nothing. */
export function DesignTabs(cards: Record<Tab, ReactNode>) {
  const id = useId();
  const chosen = useSetting("design.tab");
  const open = useDocument((document) => (chosen === "auto" ? impliedTab(document) : chosen));
  const pinCount = useDocument(({ pins }) => pins.length);
  // A link may set up another card and have pins too.
  const addsPins = chosen === "auto" && open !== "compare" && pinCount > 0;

  // Using a card can take away what implied its tab, which must not close under the pointer.
  function keepOpen(): void {
    if (chosen === "auto" && open !== "range") changeSettings({ "design.tab": open });
  }

  return (
    <div className="flex flex-col gap-4">
      <div
        role="tablist"
        aria-label="Design tools"
        onKeyDown={(event) => moveByKey(event, open)}
        className="flex border-b border-line print:hidden"
      >
        {TABS.map((tab) => (
          <button
            key={tab}
            type="button"
            role="tab"
            id={`${id}-${tab}`}
            aria-selected={tab === open}
            aria-controls={id}
            tabIndex={tab === open ? 0 : -1}
            onClick={() => show(tab)}
            className="-mb-px flex h-10 items-center justify-center gap-1.5 border-b-2 border-transparent font-medium whitespace-nowrap text-muted -outline-offset-4 hover:text-ink aria-selected:border-accent aria-selected:text-ink max-sm:flex-auto max-sm:text-[13px] sm:px-4"
          >
            {tab === "alarms" ? (
              <span>
                False alarms<span className="max-sm:sr-only"> and sites</span>
              </span>
            ) : (
              NAMES[tab]
            )}
            {tab === "compare" && pinCount > 0 && (
              <span className="rounded-full bg-accent-soft px-1.5 text-xs text-accent">
                {pinCount}
              </span>
            )}
          </button>
        ))}
      </div>
      <div
        key={open}
        id={id}
        role="tabpanel"
        aria-labelledby={`${id}-${open}`}
        onClickCapture={keepOpen}
        onChangeCapture={keepOpen}
      >
        {isolated(cards[open])}
      </div>
      {addsPins && isolated(cards.compare)}
    </div>
  );
}
