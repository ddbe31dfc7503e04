import { useShallow } from "zustand/react/shallow";
import {
  DEFAULT_SCENARIO,
  hasEffect,
  PARAMETERS,
  type Scenario,
  type ScenarioKey,
} from "../../../../core/scenario/parameters.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { changeScenario, useDocument, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { FieldBox, FieldGrid } from "./field-box.tsx";

/** Our assumption for a single-chip radar with patch antennas. It comes from no data sheet. */
const TYPICAL = {
  txPowerDbm: 10,
  txGainDbi: 5,
  rxGainDbi: 5,
  noiseFigureDb: 12,
  antenna: "gaussian",
} as const satisfies Partial<Scenario>;

const TYPICAL_BEAMWIDTH_DEG = 120;

const NEEDED_KEYS = Object.keys(TYPICAL) as (keyof typeof TYPICAL)[];
const ASKED_KEYS: ScenarioKey[] = [
  ...NEEDED_KEYS,
  "beamwidthDeg",
  "arrayElements",
  "steeredElements",
];

/** The figures that no file gives, and that are still the paper's. */
export function useUnsetFigures() {
  return useDocument(
    useShallow(({ scenario }) =>
      NEEDED_KEYS.filter((key) => scenario[key] === DEFAULT_SCENARIO[key]),
    ),
  );
}

function originOf(key: ScenarioKey, scenario: Scenario): string | false {
  const needed = NEEDED_KEYS.find((each) => each === key);
  if (!needed) return false;
  if (scenario[needed] === DEFAULT_SCENARIO[needed]) return "Paper’s default";
  return scenario[needed] === TYPICAL[needed] && "Typical figure";
}

/** Asks for what a chirp does not say. */
export function RadioFigures() {
  const scenario = useScenario();
  const unset = useUnsetFigures();

  function assumeTypical(): void {
    const figures = Object.fromEntries(unset.map((key) => [key, TYPICAL[key]]));
    const beam = unset.includes("antenna") && { beamwidthDeg: TYPICAL_BEAMWIDTH_DEG };
    changeScenario({ ...figures, ...beam });
  }

  return (
    <div className="flex flex-col gap-2 border-t border-line pt-3">
      <div className="flex min-h-7 flex-wrap items-center justify-between gap-2">
        <Caption>
          No chirp gives these. Take them from the data sheet and the antenna’s layout.
        </Caption>
        <Button small look="primary" disabled={unset.length === 0} onClick={assumeTypical}>
          Assume typical figures
        </Button>
      </div>
      <FieldGrid>
        {ASKED_KEYS.filter((key) => hasEffect(key, scenario)).map((key) => (
          <FieldBox
            key={key}
            name={key}
            field={PARAMETERS[key]}
            value={scenario[key]}
            flag={originOf(key, scenario)}
            onChange={(value) => changeScenario({ [key]: value })}
          />
        ))}
      </FieldGrid>
      {scenario.clutterDensityPerM2 === DEFAULT_SCENARIO.clutterDensityPerM2 && (
        <Caption>
          The clutter density is still the paper’s,{" "}
          {formatQuantity(scenario.clutterDensityPerM2, "/m²")}, which is far sparser than a
          furnished room.
        </Caption>
      )}
      {scenario.pulses > 1 && scenario.clutterSuppressionDb > 0 && (
        <Notice tone="warning">
          The scenario also suppresses clutter by{" "}
          {formatQuantity(scenario.clutterSuppressionDb, "dB")}, on top of this chirp’s Doppler
          filter. Set that to 0 if it stood for the filter.
        </Notice>
      )}
    </div>
  );
}
