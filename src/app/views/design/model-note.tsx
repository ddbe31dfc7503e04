import { describeSource, nearestRadar } from "../../panels/figure-sources.ts";
import { useClutterSource } from "../../state/clutter-source.ts";
import { useScenario } from "../../state/document-store.ts";
import { Caption } from "../../ui/layout.tsx";

const INVITATION =
  "Start from a radar under Presets, or type in a data sheet's figures. Walls and multipath are not modelled.";

/** What the design rests on. A real radar's preset says which of its figures are assumptions. */
export function ModelNote() {
  const source = useClutterSource();
  const radar = nearestRadar(useScenario(), source);
  return (
    <Caption className="md:min-h-[2lh]">
      <span className="font-medium text-ink">
        {radar ? `${radar.name}.` : "This view goes beyond the paper."}
      </span>{" "}
      {radar ? `${radar.note} This view goes beyond the paper.` : INVITATION}
      {source && ` ${describeSource(source)}`}
    </Caption>
  );
}
