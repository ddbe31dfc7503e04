import { memo } from "react";
import { NEEDS, PLAN_KEYS } from "../../core/scenario/needs.ts";
import { GROUPS, type Parameter } from "../../core/scenario/parameter.ts";
import {
  DEFAULT_SCENARIO,
  hasEffect,
  isAddedKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";
import { NeighbourControl } from "../panels/controls/neighbour-control.tsx";
import { ParameterControl } from "../panels/controls/parameter-control.tsx";
import { DerivationButton } from "../panels/derivation/derivation-button.tsx";
import { useDocument } from "../state/document-store.ts";
import { FoldedKeys, useKeysWhere } from "./rail/folded-keys.tsx";
import { KeySearch } from "./rail/key-search.tsx";
import { RailGroup } from "./view-layout.tsx";

type Group = Parameter["group"];

/** The paper has only five keys for the radar, so its rail takes four groups as one. */
const PAPER_SECTIONS: Record<string, readonly Group[]> = {
  Radar: ["Radio", "Waveform", "Antenna and mount", "Detector"],
  Target: ["Target"],
  Clutter: ["Clutter"],
  Model: ["Model"],
  Requirement: ["Requirement"],
};

const DESIGN_GROUPS: readonly Group[] = [
  "Requirement",
  ...GROUPS.filter((group) => group !== "Requirement"),
];

/** What a first design can do without. Design folds each away until it is set. */
const REFINEMENTS: readonly ScenarioKey[] = [
  "steeredElements",
  "radarHeightM",
  "elevationBeamwidthDeg",
  "tiltDeg",
  "stabilityDb",
  "maxRangeM",
  "targetSpreadMps",
  "targetHeightM",
  "clutterSpreadMps",
  "rainMmPerH",
];

/** The keys that only the other metric uses. Design shows that too, so they are folded, not hidden. */
const OF_OTHER_METRIC: Record<Scenario["metric"], readonly ScenarioKey[]> = {
  pdc: ["requiredPd"],
  pd: ["requiredPdc", "thresholdRatio"],
};

function isSetOrSwitchedOn(key: ScenarioKey, scenario: Scenario): boolean {
  return scenario[key] !== DEFAULT_SCENARIO[key] || key in NEEDS;
}

function isFoldedInDesign(key: ScenarioKey, { metric }: Scenario): boolean {
  return REFINEMENTS.includes(key) || OF_OTHER_METRIC[metric].includes(key);
}

function isRefinementInUse(key: ScenarioKey, scenario: Scenario): boolean {
  // A tilt is offered only with the elevation beam that it points.
  if (key === "tiltDeg") return true;
  return REFINEMENTS.includes(key) && scenario[key] !== DEFAULT_SCENARIO[key];
}

function Controls({ keys }: { keys: readonly ScenarioKey[] }) {
  const shown = useKeysWhere(keys, hasEffect);
  return keys.map((key) => (
    <div key={key} hidden={!shown.includes(key)}>
      <ParameterControl name={key} />
      {key === "clutterDensityPerM2" && (
        <NeighbourControl>
          <DerivationButton of="nearestNeighbourM" name="Nearest neighbour" />
        </NeighbourControl>
      )}
    </div>
  ));
}

function keysOf(groups: readonly Group[], keys: readonly ScenarioKey[]): ScenarioKey[] {
  return keys.filter((key) => groups.includes(PARAMETERS[key].group));
}

function PaperSection(props: { title: string; groups: readonly Group[]; keys: ScenarioKey[] }) {
  const { title, groups, keys } = props;
  return (
    <RailGroup title={title}>
      <Controls keys={keysOf(groups, keys).filter((key) => !isAddedKey(key))} />
      <FoldedKeys
        title={title}
        keys={groups.flatMap((group) => keysOf([group], keys).filter(isAddedKey))}
        isInUse={isSetOrSwitchedOn}
        beyondPaper
      />
    </RailGroup>
  );
}

function DesignGroup({ group, keys }: { group: Group; keys: ScenarioKey[] }) {
  const own = keysOf([group], keys);
  const folded = useKeysWhere(own, isFoldedInDesign);
  return (
    <RailGroup title={group}>
      <Controls keys={own.filter((key) => !folded.includes(key))} />
      <FoldedKeys title={group} keys={folded} isInUse={isRefinementInUse} />
    </RailGroup>
  );
}

interface RailProps {
  /** The keys go by task, under the requirement. Otherwise ours are folded under the paper's. */
  designing?: boolean;
  /** Parameters that play no part in the view. */
  without?: readonly ScenarioKey[];
}

/** Every parameter that has an effect, and a search that also finds the others. */
export const ScenarioRail = memo(function ScenarioRail({ designing, without }: RailProps) {
  const isSite = useDocument(({ view }) => view === "site");
  const leftOut = [...(without ?? []), ...(isSite ? [] : PLAN_KEYS)];
  const keys = SCENARIO_KEYS.filter((key) => !leftOut.includes(key));
  return (
    <KeySearch keys={keys} tucked={!designing}>
      {designing
        ? DESIGN_GROUPS.map((group) => <DesignGroup key={group} {...{ group, keys }} />)
        : Object.entries(PAPER_SECTIONS).map(([title, groups]) => (
            <PaperSection key={title} {...{ title, groups, keys }} />
          ))}
    </KeySearch>
  );
});
