import { ExternalLink } from "lucide-react";
import { useState } from "react";
import type { View } from "../../../core/document/document.ts";
import { EMBED_FIGURES, usualEmbed, type EmbedFigure } from "../../../core/document/embed.ts";
import { PARAMETERS, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import { useDocument } from "../../state/document-store.ts";
import { Select } from "../../ui/choice.tsx";
import { CopyBox } from "./copy-box.tsx";
import { describeFigure } from "./embed-figures.ts";
import { sliderChoices } from "./embed-sliders.ts";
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
  function toggle(key: ScenarioKey): void {
    onChange(chosen.includes(key) ? chosen.filter((other) => other !== key) : [...chosen, key]);
  }

  return (
    <details className="text-[13px]">
      <summary className="rounded py-1">
        <span className="text-muted">Sliders: </span>
        {chosen.map((key) => PARAMETERS[key].label).join(", ") || "none"}
      </summary>
      <div role="group" aria-label="Sliders" className="grid grid-cols-2 gap-x-2 pt-1">
        {choices.map((key) => (
          <label key={key} className="flex min-h-7 cursor-pointer items-center gap-2 leading-tight">
            <input
              type="checkbox"
              checked={chosen.includes(key)}
              onChange={() => toggle(key)}
              className="size-4 shrink-0 accent-accent"
            />
            {PARAMETERS[key].label}
          </label>
        ))}
      </div>
    </details>
  );
}

/** Chooses a figure and its sliders, and gives the HTML that puts them in another page. */
export function EmbedForm({ address }: { address: string }) {
  const document = useDocument();
  const [asked, setEmbed] = useState(() => usualEmbed(FIRST_OFFER[document.view] ?? "1"));
  const choices = sliderChoices(asked.figure, document);
  const embed = { ...asked, sliders: asked.sliders.filter((key) => choices.includes(key)) };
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
        choices={choices}
        onChange={(sliders) => setEmbed({ ...embed, sliders })}
      />
      <CopyBox label="Snippet" text={iframeSnippet(link, embed)} />
    </section>
  );
}
