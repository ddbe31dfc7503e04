import { presetOf } from "../../../core/scenario/presets.ts";
import { useDocument } from "../../state/document-store.ts";
import { Caption } from "../../ui/caption.tsx";

const INVITATION =
  "Type a data sheet's figures into the rail, or start from a radar under Presets. Walls and multipath are not modelled.";

/** What the design rests on. A real radar's preset says which of its figures are assumptions. */
export function ModelNote() {
  const preset = useDocument(({ scenario }) => presetOf(scenario));
  const radar = preset?.scenario.antenna === undefined ? undefined : preset;
  return (
    <Caption className="md:min-h-[2lh]">
      <span className="font-medium text-ink">
        {radar ? `${radar.name}.` : "This view goes beyond the paper."}
      </span>{" "}
      {radar ? `${radar.note} This view goes beyond the paper.` : INVITATION}
    </Caption>
  );
}
