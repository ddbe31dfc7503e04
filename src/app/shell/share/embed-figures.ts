import type { View } from "../../../core/document/document.ts";
import type { EmbedFigure } from "../../../core/document/embed.ts";
import { labelInSentence } from "../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../core/scenario/results.ts";
import { isPanelId, PANELS, type PanelId } from "../../../core/studies/figures/panels.ts";

interface FigureFacts {
  name: string;
  /** The view that it belongs to. */
  view: View;
  /** What its card needs in a frame 320 px wide. */
  heightPx: number;
}

const OTHER_FIGURES: Record<Exclude<EmbedFigure, PanelId>, FigureFacts> = {
  "1": { name: "Fig. 1: One layout of the clutter", view: "explore", heightPx: 500 },
  sweep: { name: "What if one thing changes?", view: "explore", heightPx: 500 },
  budget: { name: "Link budget", view: "design", heightPx: 760 },
  map: { name: "Where is the requirement met?", view: "design", heightPx: 740 },
  roc: { name: "Detection against false alarms", view: "design", heightPx: 620 },
  scope: { name: "What does the radar see?", view: "design", heightPx: 760 },
};

export function describeFigure(figure: EmbedFigure): FigureFacts {
  if (!isPanelId(figure)) return OTHER_FIGURES[figure];
  const { x, y, hybrid } = PANELS[figure];
  return {
    name: `Fig. ${figure}: ${RESULTS[y].label} against ${labelInSentence(x)}`,
    view: "paper",
    heightPx: hybrid ? 680 : 540,
  };
}
