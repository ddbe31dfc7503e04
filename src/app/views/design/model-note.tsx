import { useScenario } from "../../state/document-store.ts";
import { Caption } from "../../ui/caption.tsx";
import { nearestRadar } from "./nearest-radar.ts";

const INVITATION =
  "Start from a radar under Presets, or type in a data sheet's figures. Walls and multipath are not modelled.";

/** What the design rests on. A real radar's preset says which of its figures are assumptions. */
export function ModelNote() {
  const radar = nearestRadar(useScenario());
  return (
    <Caption className="md:min-h-[2lh]">
      <span className="font-medium text-ink">
        {radar ? `${radar.name}.` : "This view goes beyond the paper."}
      </span>{" "}
      {radar ? `${radar.note} This view goes beyond the paper.` : INVITATION}
    </Caption>
  );
}
