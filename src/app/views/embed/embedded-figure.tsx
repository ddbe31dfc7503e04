import { useEffect } from "react";
import type { EmbedFigure } from "../../../core/document/embed.ts";
import { useSeed } from "../../state/document-store.ts";
import { BudgetCard } from "../design/budget/budget-card.tsx";
import { RocCard } from "../design/detection/roc-card.tsx";
import { MapCard } from "../design/map/map-card.tsx";
import { LiveScene } from "../explore/scene/live-scene.tsx";
import { SweepChart } from "../explore/sweep-chart.tsx";
import { HybridPanel } from "../paper/experiment/hybrid-panel.tsx";
import { wantRuns, type HybridPanelId } from "../paper/experiment/runs-store.ts";
import { FormulaPanel } from "../paper/formula-figures.tsx";

/** The chart takes whatever height the frame has to spare. */
const FILLING = "min-h-44 grow";

function HybridFigure({ id }: { id: HybridPanelId }) {
  const seed = useSeed();
  useEffect(() => wantRuns([id]), [id, seed]);
  return <HybridPanel id={id} onScreen chartClassName={FILLING} />;
}

/** The very card that the figure's own view shows. */
export function EmbeddedFigure({ figure }: { figure: EmbedFigure }) {
  switch (figure) {
    case "1":
      return <LiveScene />;
    case "sweep":
      return <SweepChart />;
    case "budget":
      return <BudgetCard />;
    case "map":
      return <MapCard />;
    case "roc":
      return <RocCard />;
    case "3a":
    case "3b":
      return <HybridFigure id={figure} />;
    default:
      return <FormulaPanel id={figure} chartClassName={FILLING} />;
  }
}
