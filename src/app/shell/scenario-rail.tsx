import { memo } from "react";
import { GROUPS, PARAMETERS, SCENARIO_KEYS } from "../../core/scenario/parameters.ts";
import { NeighbourControl } from "../controls/neighbour-control.tsx";
import { ParameterControl } from "../controls/parameter-control.tsx";
import { RailGroup } from "./view-layout.tsx";

/** Every parameter of the scenario, in its group. */
export const ScenarioRail = memo(function ScenarioRail() {
  return GROUPS.map((group) => (
    <RailGroup key={group} title={group}>
      {SCENARIO_KEYS.filter((key) => PARAMETERS[key].group === group).map((key) => (
        <div key={key}>
          <ParameterControl name={key} />
          {key === "clutterDensityPerM2" && <NeighbourControl />}
        </div>
      ))}
    </RailGroup>
  ));
});
