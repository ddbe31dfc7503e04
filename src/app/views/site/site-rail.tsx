import { RotateCcw } from "lucide-react";
import { memo, useId } from "react";
import { shallow } from "zustand/shallow";
import { SITE_SETTINGS, WHOLE_WINDOW } from "../../../core/document/settings/site.ts";
import { REQUIRED_KEYS } from "../../../core/scenario/requirement.ts";
import { centralPlacement } from "../../../core/survey/survey.ts";
import type { Settings } from "../../../core/document/settings/index.ts";
import { ParameterControl } from "../../panels/controls/parameter-control.tsx";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { RailGroup } from "../../shell/view-layout.tsx";
import { changeSettings, useDocument } from "../../state/document-store.ts";
import { usePlan } from "../../state/plan.ts";
import { Button } from "../../ui/button.tsx";
import { ControlRow, QuantityLabel } from "../../ui/field-control.tsx";
import { Notice } from "../../ui/notice.tsx";
import { NumberBox } from "../../ui/number-box.tsx";
import { chosenIn, useChosenRadar } from "./editor/chosen-radar.ts";
import { edgesCross, moveRadar, useAskedWindow, useSite, type Site } from "./use-site.ts";

/** The narrowest window that can be typed, which is also the finest step that a box shows. */
const NARROWEST_M = 0.001;

interface CoordinateProps {
  name: keyof typeof WHOLE_WINDOW | "site.radarX" | "site.radarY" | "site.heading";
  value: number | undefined;
  above?: number;
  below?: number;
  /** In place of changing the setting. An emptied box gives null. */
  onChange?: (typed: number | null) => void;
}

/** It shows the value in force, whether that was typed or comes from the survey. */
function Coordinate({ name, value, above, below, onChange }: CoordinateProps) {
  const id = useId();
  const field = SITE_SETTINGS[name];
  const range = {
    min: above === undefined ? field.min : above + NARROWEST_M,
    max: below === undefined ? field.max : below - NARROWEST_M,
  };
  return (
    <div role="group" data-parameter={name} data-help={field.help} className="[&_input]:w-34">
      <ControlRow>
        <QuantityLabel field={field} htmlFor={id} />
        <NumberBox
          {...{ id, name, field, range }}
          value={value ?? null}
          onChange={onChange ?? ((typed) => changeSettings({ [name]: typed }))}
        />
      </ControlRow>
    </div>
  );
}

function Reset({ to, children }: { to: Partial<Settings>; children: string }) {
  const isThere = useDocument(({ settings }) =>
    Object.entries(to).every(([key, value]) => settings[key as keyof Settings] === value),
  );
  return (
    <Button
      small
      icon={RotateCcw}
      disabled={isThere}
      onClick={() => changeSettings(to)}
      className="my-0.5"
    >
      {children}
    </Button>
  );
}

/** The radar that the cards on a single radar speak of. */
function ChosenRadar({ site: { radar, window } }: { site: Site }) {
  const plan = usePlan();
  const index = useChosenRadar((chosen) => chosenIn(plan, chosen));
  const centre = centralPlacement(window);
  if (plan.radars.length === 0) return null;
  return (
    <RailGroup
      title={plan.radars.length > 1 ? `Radar ${index + 1} on the site` : "Radar on the site"}
    >
      <Coordinate
        name="site.radarX"
        value={radar.x}
        onChange={(x) => moveRadar({ x: x ?? centre.x })}
      />
      <Coordinate
        name="site.radarY"
        value={radar.y}
        onChange={(y) => moveRadar({ y: y ?? centre.y })}
      />
      <Coordinate
        name="site.heading"
        value={radar.headingDeg}
        onChange={(typed) => moveRadar({ headingDeg: typed ?? 0 })}
      />
      <Button
        small
        icon={RotateCcw}
        disabled={shallow(radar, centre)}
        onClick={() => moveRadar(centre)}
        className="my-0.5"
      >
        Centre the radar
      </Button>
    </RailGroup>
  );
}

function Placing() {
  const site = useSite();
  const asked = useAskedWindow(site?.survey);
  const [x0, y0, x1, y1] = asked ?? [];
  return (
    <>
      {site && <ChosenRadar site={site} />}
      <RailGroup title="Survey window">
        <Coordinate name="site.x0" value={x0} below={x1} />
        <Coordinate name="site.x1" value={x1} above={x0} />
        <Coordinate name="site.y0" value={y0} below={y1} />
        <Coordinate name="site.y1" value={y1} above={y0} />
        {asked && edgesCross(asked) && (
          <Notice tone="warning">These edges cross, so the whole survey is used.</Notice>
        )}
        <Reset to={WHOLE_WINDOW}>Fit the window to the points</Reset>
      </RailGroup>
    </>
  );
}

/** Here the survey places the clutter. */
const SURVEYED = ["clutterDensityPerM2", "clusterSize", "clusterSpreadM"] as const;

export const SiteRail = memo(function SiteRail() {
  const metric = useDocument(({ scenario }) => scenario.metric);
  return (
    <>
      <RailGroup title="Requirement">
        <ParameterControl name={REQUIRED_KEYS[metric]} />
      </RailGroup>
      <Placing />
      <ScenarioRail without={SURVEYED} />
    </>
  );
});
