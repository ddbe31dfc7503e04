import type { Embed, EmbedFigure } from "../../../core/document/embed.ts";
import { clamp } from "../../../core/math/spacing.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import {
  isNumericKey,
  labelInSentence,
  PARAMETERS,
  type NumericKey,
  type ScenarioKey,
} from "../../../core/scenario/parameters.ts";
import { REQUIRED_KEYS } from "../../../core/scenario/requirement.ts";
import { isPanelId, PANELS } from "../../../core/studies/figures/panels.ts";
import { ParameterControl } from "../../panels/controls/parameter-control.tsx";
import { inputsOf } from "../../shell/share/embed-sliders.ts";
import { changeScenario, useDocument } from "../../state/document-store.ts";
import { FieldControl } from "../../ui/field-control.tsx";
import { Caption } from "../../ui/layout.tsx";

interface LimitedProps {
  name: NumericKey;
  min: number;
  max: number;
}

/** It spans only what the panel can show, and reads the value that the panel uses. */
function LimitedControl({ name, min, max }: LimitedProps) {
  const field = PARAMETERS[name];
  const value = useDocument(({ scenario }) => clamp(scenario[name] ?? min, min, max));
  const usual = clamp(field.default ?? min, min, max);
  return (
    <div>
      <FieldControl
        name={name}
        field={{ ...field, min, max, default: usual, slider: { min, max, scale: "linear" } }}
        value={value}
        onChange={(changed) => changeScenario({ [name]: changed })}
      />
      <Caption>
        The wave runs cover only {formatQuantity(min, field.unit)} to{" "}
        {formatQuantity(max, field.unit)}.
      </Caption>
    </div>
  );
}

function Control({ figure, name }: { figure: EmbedFigure; name: ScenarioKey }) {
  if (!isPanelId(figure) || !isNumericKey(name)) return <ParameterControl name={name} />;
  const limits = PANELS[figure].limits?.[name];
  return limits ? <LimitedControl name={name} {...limits} /> : <ParameterControl name={name} />;
}

/** A link may ask for a slider that could do nothing. It is named, and left out. */
export function EmbedSliders({ figure, sliders: asked }: Embed) {
  const settings = useDocument((document) => document.settings);
  const metric = useDocument(({ scenario }) => scenario.metric);
  const inputs = inputsOf(figure, settings, metric);
  // The map's slider for the requirement is that of whichever metric it shows.
  const isRequirement = (key: ScenarioKey) => key === "requiredPdc" || key === "requiredPd";
  const sliders = [
    ...new Set(
      asked.map((key) => (figure === "map" && isRequirement(key) ? REQUIRED_KEYS[metric] : key)),
    ),
  ];
  const idle = sliders.filter((key) => !inputs.includes(key));
  return (
    <>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(15rem,1fr))] gap-x-6 gap-y-1 pt-2 empty:hidden">
        {sliders
          .filter((key) => inputs.includes(key))
          .map((key) => (
            <Control key={key} figure={figure} name={key} />
          ))}
      </div>
      {idle.length > 0 && (
        <Caption>
          No slider for what cannot change this figure: {idle.map(labelInSentence).join(", ")}.
        </Caption>
      )}
    </>
  );
}
