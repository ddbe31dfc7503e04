import { useMemo } from "react";
import { SETTINGS } from "../../../core/document/settings/index.ts";
import { PARAMETERS, type NumericKey } from "../../../core/scenario/parameters.ts";
import type { AnyResultKey } from "../../../core/scenario/results.ts";
import type { MarkKind, Panel } from "../../../core/studies/figures/types.ts";
import { leverOptions } from "../../panels/controls/lever-options.ts";
import { SettingSwitch } from "../../panels/controls/setting-control.tsx";
import { FigureCard } from "../../panels/figure-card.tsx";
import { DerivationButton } from "../../panels/derivation/derivation-button.tsx";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { Caption } from "../../ui/layout.tsx";
import { Select } from "../../ui/choice.tsx";

const MARKS_ON_PDC: Partial<Record<NumericKey, MarkKind>> = {
  bandwidthHz: "optimum",
  txPowerDbm: "saturation",
  clutterRcsM2: "limit",
};

const SPAN_DECADES: readonly AnyResultKey[] = [
  "rangeCellM",
  "optimumBandwidthHz",
  "matchedThreshold",
];

function sweepPanel(x: NumericKey, y: AnyResultKey): Panel {
  return {
    id: "sweep",
    x,
    xSpan: PARAMETERS[x].slider,
    y,
    yScale: SPAN_DECADES.includes(y) ? "log" : "linear",
    marks: y === "pdc" ? MARKS_ON_PDC[x] : undefined,
  };
}

function AxisChoice({ name }: { name: "explore.x" | "explore.y" }) {
  const { label, options } = SETTINGS[name];
  const value = useSetting(name);
  const x = useSetting("explore.x");
  const metric = useSetting("explore.y") === "pd" ? "pd" : "pdc";
  return (
    <Select<string>
      name={name}
      label={label}
      options={name === "explore.x" ? leverOptions(metric, x) : options}
      value={value}
      // New quantities start on their own usual scales.
      onChange={(chosen) => changeSettings({ [name]: chosen, "explore.axes": [] })}
      className="grow basis-42"
    />
  );
}

/** Any result against any parameter. */
export function SweepChart() {
  const x = useSetting("explore.x");
  const y = useSetting("explore.y");
  const panel = useMemo(() => sweepPanel(x, y), [x, y]);

  return (
    <FigureCard
      panel={panel}
      axes="explore.axes"
      simulate={useSetting("explore.dots") === "on"}
      showRequirement={y === "pd"}
      title="What if one thing changes?"
      chartClassName="min-h-64 grow"
      controls={
        <div className="flex flex-wrap items-center gap-2 text-[13px] text-muted [&_select]:text-ink">
          <AxisChoice name="explore.y" />
          against
          <AxisChoice name="explore.x" />
        </div>
      }
    >
      <div className="flex items-center justify-between gap-3">
        <Caption>
          Click the plot to move the scenario there.{" "}
          {y !== "pd" && <DerivationButton of={y} name="the plotted result" />}
        </Caption>
        {y === "pdc" && <SettingSwitch name="explore.dots" />}
      </div>
    </FigureCard>
  );
}
