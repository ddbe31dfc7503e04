import { ExternalLink, X } from "lucide-react";
import { useState } from "react";
import type { View } from "../../../core/document/document.ts";
import { EMBED_FIGURES, usualEmbed, type EmbedFigure } from "../../../core/document/embed.ts";
import { isScenarioKey, PARAMETERS, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import { useDocument } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/choice.tsx";
import { CopyBox } from "./copy-box.tsx";
import { describeFigure, sliderChoices } from "./embed-figures.ts";
import { embedLink, iframeSnippet } from "./snippet.ts";

const FIGURE_NAMES = Object.fromEntries(
  EMBED_FIGURES.map((figure) => [figure, describeFigure(figure).name]),
) as Record<EmbedFigure, string>;

const FIRST_OFFER: Partial<Record<View, EmbedFigure>> = { paper: "4a", design: "map" };

interface SliderListProps {
  chosen: readonly ScenarioKey[];
  choices: readonly ScenarioKey[];
  onChange: (chosen: readonly ScenarioKey[]) => void;
}

function SliderList({ chosen, choices, onChange }: SliderListProps) {
  const others = choices.filter((key) => !chosen.includes(key));
  const labels = Object.fromEntries(others.map((key) => [key, PARAMETERS[key].label]));

  function remove(key: ScenarioKey, button: HTMLElement): void {
    // The button is about to go, and must not take the focus with it.
    button.parentElement?.querySelector("select")?.focus();
    onChange(chosen.filter((other) => other !== key));
  }

  return (
    <div role="group" aria-label="Sliders" className="flex flex-wrap gap-1.5">
      {chosen.map((key) => (
        <Button
          key={key}
          small
          aria-label={`Remove ${PARAMETERS[key].label}`}
          onClick={({ currentTarget }) => remove(key, currentTarget)}
        >
          {PARAMETERS[key].label}
          <X aria-hidden size={12} className="text-muted" />
        </Button>
      ))}
      <Select<string>
        name="embedSlider"
        label="Add a slider"
        options={{ "": "Add a slider", ...labels }}
        value=""
        onChange={(key) => isScenarioKey(key) && onChange([...chosen, key])}
        className="w-32"
      />
    </div>
  );
}

/** Chooses a figure and its sliders, and gives the HTML that puts them in another page. */
export function EmbedForm({ address }: { address: string }) {
  const document = useDocument();
  const [embed, setEmbed] = useState(() => usualEmbed(FIRST_OFFER[document.view] ?? "1"));
  const link = embedLink(address, document, embed);

  return (
    <section className="flex flex-col gap-2 border-t border-line pt-3">
      <div className="flex items-center justify-between text-[13px] font-medium">
        <h3>Embed a figure in a course page</h3>
        <a
          href={link}
          target="_blank"
          rel="noopener"
          className="flex h-6 items-center gap-1 rounded text-accent hover:underline"
        >
          Preview
          <ExternalLink aria-hidden size={13} />
        </a>
      </div>
      <Select
        name="embedFigure"
        label="Figure"
        options={FIGURE_NAMES}
        value={embed.figure}
        onChange={(figure) => setEmbed(usualEmbed(figure))}
      />
      <SliderList
        chosen={embed.sliders}
        choices={sliderChoices(embed.figure, document.scenario)}
        onChange={(sliders) => setEmbed({ ...embed, sliders })}
      />
      <CopyBox label="Snippet" text={iframeSnippet(link, embed)} />
    </section>
  );
}
