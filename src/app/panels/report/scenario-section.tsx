import { GROUPS } from "../../../core/scenario/parameter.ts";
import { formatNumber } from "../../../core/quantity/format.ts";
import {
  hasEffect,
  isAddedKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
  type ScenarioKey,
} from "../../../core/scenario/parameters.ts";
import { useScenario } from "../../state/document-store.ts";
import { inWords } from "../differences.ts";
import { Part } from "./part.tsx";

/** Inputs keep the digits of a data sheet, such as 24.125 GHz, so that they can be typed again. */
const INPUT_DIGITS = 6;

function inputInWords(key: ScenarioKey, scenario: Scenario): string {
  // A probability would be padded with zeros, as a result is.
  if (key === "requiredPdc" || key === "requiredPd" || key === "falseAlarmRate")
    return formatNumber(scenario[key], INPUT_DIGITS);
  return inWords(key, scenario, INPUT_DIGITS);
}

function Group({ group }: { group: (typeof GROUPS)[number] }) {
  const scenario = useScenario();
  const keys = SCENARIO_KEYS.filter(
    (key) => PARAMETERS[key].group === group && hasEffect(key, scenario),
  );
  return (
    <div className="pb-1.5">
      <h4 className="break-after-avoid font-semibold">{group}</h4>
      <dl>
        {keys.map((key) => (
          <div
            key={key}
            className="flex break-inside-avoid justify-between gap-2 border-t border-line"
          >
            <dt className="text-muted">
              {PARAMETERS[key].label}
              {isAddedKey(key) && " †"}
            </dt>
            <dd className="text-right tabular-nums">{inputInWords(key, scenario)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function ScenarioSection() {
  return (
    <Part title="Scenario" className="break-inside-auto!">
      <div className="gap-x-6 sm:columns-3">
        {GROUPS.map((group) => (
          <Group key={group} group={group} />
        ))}
      </div>
      <p className="text-muted">† Our addition to the paper’s model.</p>
    </Part>
  );
}
