import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { memo, useState } from "react";
import { GROUPS, type Parameter } from "../../core/scenario/parameter.ts";
import {
  DEFAULT_SCENARIO,
  hasEffect,
  isAddedKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";
import { NeighbourControl } from "../panels/controls/neighbour-control.tsx";
import { ParameterControl } from "../panels/controls/parameter-control.tsx";
import { DerivationButton } from "../panels/derivation/derivation-button.tsx";
import { useDocument } from "../state/document-store.ts";
import { RailGroup } from "./view-layout.tsx";

type Group = Parameter["group"];

/** One of our additions. It shows even in a folded group once it is in use. */
function AddedControl({ name, unfolded }: { name: ScenarioKey; unfolded: boolean }) {
  const applies = useDocument(({ scenario }) => hasEffect(name, scenario));
  const changed = useDocument(({ scenario }) => scenario[name] !== DEFAULT_SCENARIO[name]);
  // A control must not vanish under the pointer when a drag passes its default.
  const [touched, setTouched] = useState(false);
  const inUse = changed || (applies && PARAMETERS[name].needs !== undefined);
  return (
    <div
      hidden={!unfolded && !inUse && !touched}
      onFocus={() => setTouched(!unfolded)}
      onPointerDown={() => setTouched(!unfolded)}
      className={clsx(!applies && "text-muted grayscale")}
    >
      <ParameterControl name={name} />
    </div>
  );
}

function Additions({ group, names, open }: { group: Group; names: ScenarioKey[]; open: boolean }) {
  const [unfolded, setUnfolded] = useState(open);
  return (
    <>
      <button
        type="button"
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
        data-help="Our additions, for real radars. At their defaults the model is the paper's own."
        className="flex h-6 items-center gap-1 rounded text-xs font-medium text-accent -outline-offset-2"
      >
        <ChevronDown aria-hidden size={14} className={clsx(!unfolded && "-rotate-90")} />
        <span className="sr-only">{group}: </span>
        {names.length} more, beyond the paper
      </button>
      {names.map((name) => (
        <AddedControl key={name} name={name} unfolded={unfolded} />
      ))}
    </>
  );
}

interface RailProps {
  /** Our additions start unfolded, under the requirement. */
  designing?: boolean;
  /** Parameters that play no part in the view. */
  without?: readonly ScenarioKey[];
}

function ParameterGroup({ group, designing = false, without }: RailProps & { group: Group }) {
  const keys = SCENARIO_KEYS.filter(
    (key) => PARAMETERS[key].group === group && !without?.includes(key),
  );
  return (
    <RailGroup title={group}>
      {keys
        .filter((key) => !isAddedKey(key))
        .map((key) => (
          <div key={key}>
            <ParameterControl name={key} />
            {key === "clutterDensityPerM2" && (
              <NeighbourControl>
                <DerivationButton of="nearestNeighbourM" name="Nearest neighbour" />
              </NeighbourControl>
            )}
          </div>
        ))}
      <Additions group={group} names={keys.filter(isAddedKey)} open={designing} />
    </RailGroup>
  );
}

/** Every parameter of the scenario, in its group: the paper's first, and ours folded away. */
export const ScenarioRail = memo(function ScenarioRail({ designing, without }: RailProps) {
  const groups = GROUPS.filter((group) => !designing || group !== "Requirement");
  return (
    <>
      {designing && (
        <RailGroup title="Requirement">
          <ParameterControl name="requiredPdc" />
          <ParameterControl name="falseAlarmRate" />
        </RailGroup>
      )}
      {groups.map((group) => (
        <ParameterGroup key={group} {...{ group, designing, without }} />
      ))}
    </>
  );
});
