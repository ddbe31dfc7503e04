import { PANELS } from "../../../core/studies/figures/panels.ts";
import { SettingSwitch } from "../../panels/controls/setting-control.tsx";
import { useSetting } from "../../state/document-store.ts";
import { Panels, Section } from "../../ui/layout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { CAPTIONS, type FormulaPanelId } from "./captions.ts";
import { Errata } from "./errata.tsx";
import { FigurePanel } from "./figure-panel.tsx";
import { CoverageModel, OptimumModel, useHasAdditions } from "./model-names.tsx";

export function FormulaPanel({
  id,
  chartClassName,
}: {
  id: FormulaPanelId;
  chartClassName?: string;
}) {
  const { title, caption } = CAPTIONS[id];
  const hasAdditions = useHasAdditions();
  const simulate = useSetting("paper.dots") === "on";
  const printed = useSetting("paper.printed") === "on";
  return (
    <FigurePanel
      panel={PANELS[id]}
      title={title}
      caption={
        <Subscripts>
          {hasAdditions ? `These curves use our additions. Without them: ${caption}` : caption}
        </Subscripts>
      }
      simulate={simulate}
      printed={printed}
      chartClassName={chartClassName}
    >
      <div className="mt-auto empty:hidden">
        <Errata on={id} />
      </div>
    </FigurePanel>
  );
}

function PanelGrid({ figure }: { figure: "4" | "5" }) {
  const ids = (Object.keys(CAPTIONS) as FormulaPanelId[]).filter((id) => id.startsWith(figure));
  return (
    <div className="@container">
      <Panels className="grid gap-4 @2xl:grid-cols-2 @5xl:grid-cols-3">
        {ids.map((id) => (
          <FormulaPanel key={id} id={id} />
        ))}
      </Panels>
    </div>
  );
}

/** Figs. 4 and 5, which need no wave runs. */
export function FormulaFigures() {
  return (
    <>
      <Section
        id="figure-4"
        title="Fig. 4 · What sets the coverage"
        lead={
          <>
            <CoverageModel /> against one parameter at a time. The upright line is your scenario:
            click a plot to move it.
          </>
        }
        actions={<SettingSwitch name="paper.dots" />}
      >
        <PanelGrid figure="4" />
      </Section>
      <Section
        id="figure-5"
        title="Fig. 5 · The best bandwidth and threshold"
        lead={
          <>
            <OptimumModel />: where the trade between noise and clutter balances.
          </>
        }
        actions={<SettingSwitch name="paper.printed" />}
      >
        <PanelGrid figure="5" />
      </Section>
    </>
  );
}
