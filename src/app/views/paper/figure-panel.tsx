import { useMemo, type ReactNode } from "react";
import { isScenarioKey } from "../../../core/scenario/parameters.ts";
import type { Panel } from "../../../core/studies/figures/types.ts";
import { FigureCard, type Overlay } from "../../panels/figure-card.tsx";
import { DerivationButton } from "../../panels/derivation/derivation-button.tsx";
import { useSetting } from "../../state/document-store.ts";
import { Caption } from "../../ui/layout.tsx";
import { HeldChips } from "./held-chips.tsx";

interface FigurePanelProps extends Overlay {
  panel: Panel;
  title?: string;
  /** What to notice. */
  caption: ReactNode;
  simulate?: boolean;
  printed?: boolean;
  chartClassName?: string;
  /** Errata and notices, under the caption. */
  children?: ReactNode;
}

/** The held keys of a panel that the user has set to follow the sliders. */
export function useReleasedKeys({ id }: Panel) {
  const words = useSetting("paper.unpinned");
  return useMemo(
    () =>
      words
        .filter((word) => word.startsWith(`${id}:`))
        .map((word) => word.slice(id.length + 1))
        .filter(isScenarioKey),
    [words, id],
  );
}

/** One panel of Figs. 3 to 5, with its held values and its caption. */
export function FigurePanel({ panel, title = "", caption, children, ...rest }: FigurePanelProps) {
  const released = useReleasedKeys(panel);
  const below = useMemo(
    () => (
      <>
        <HeldChips panel={panel} released={released} />
        <Caption>
          {caption}{" "}
          <DerivationButton
            labelled
            of={panel.y === "pd" ? "pdc" : panel.y}
            name={`Fig. ${panel.id}`}
            {...{ panel, released }}
          />
        </Caption>
        {children}
      </>
    ),
    [panel, released, caption, children],
  );
  return (
    <FigureCard
      {...rest}
      {...{ panel, title, released }}
      axes="paper.axes"
      tag={panel.id}
      heading="h3"
    >
      {below}
    </FigureCard>
  );
}
