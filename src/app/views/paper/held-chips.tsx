import { clsx } from "clsx";
import { Lock, Pin, PinOff } from "lucide-react";
import { isNumericKey, PARAMETERS, type NumericKey } from "../../../core/scenario/parameters.ts";
import { panelScenario } from "../../../core/studies/figures/panel-scenarios.ts";
import type { PanelRequest } from "../../../core/studies/figures/types.ts";
import { equationOf } from "../../panels/chart-data.ts";
import { toggleListed, useDocument } from "../../state/document-store.ts";
import { Subscripts } from "../../ui/subscripts.tsx";

type Holding = Pick<PanelRequest, "panel" | "released">;

const STATES = {
  locked: { Icon: Lock, hint: "is fixed by the wave runs", look: "border-line text-muted" },
  held: {
    Icon: Pin,
    hint: "is held. Click to follow the slider",
    look: "border-transparent bg-accent-soft text-accent hover:border-accent",
  },
  following: {
    Icon: PinOff,
    hint: "follows the slider. Click to hold it again",
    look: "border-dashed border-line-strong hover:border-accent",
  },
};

function stateOf(key: NumericKey, { panel, released }: Holding): keyof typeof STATES {
  if (panel.locked?.includes(key)) return "locked";
  return released?.includes(key) ? "following" : "held";
}

function Chip({ name, ...holding }: Holding & { name: NumericKey }) {
  const state = stateOf(name, holding);
  const value = useDocument(({ scenario }) =>
    state === "following"
      ? panelScenario({ ...holding, scenario })[name]
      : (holding.panel.held?.[name] ?? null),
  );
  const { Icon, hint, look } = STATES[state];
  return (
    <button
      type="button"
      data-pin={name}
      disabled={state === "locked"}
      aria-pressed={state !== "following"}
      title={`${PARAMETERS[name].label} ${hint}.`}
      onClick={() => toggleListed("paper.unpinned", `${holding.panel.id}:${name}`)}
      className={clsx("flex h-6 items-center gap-1 rounded-full border px-2 text-xs", look)}
    >
      <Icon aria-hidden size={11} />
      <span>
        <span className="sr-only">{PARAMETERS[name].label} </span>
        <Subscripts>{equationOf(name, value)}</Subscripts>
      </span>
    </button>
  );
}

/** The values that a panel holds whatever the sliders say. A click releases one. */
export function HeldChips(holding: Holding) {
  const keys = Object.keys(holding.panel.held ?? {}).filter(isNumericKey);
  if (keys.length === 0) return null;
  return (
    <div role="group" aria-label="Held values" className="flex flex-wrap gap-1.5">
      {keys.map((key) => (
        <Chip key={key} name={key} {...holding} />
      ))}
    </div>
  );
}
