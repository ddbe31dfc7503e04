import { clsx } from "clsx";
import { ExternalLink } from "lucide-react";
import { useEffect } from "react";
import type { View } from "../../../core/document/document.ts";
import type { Embed, EmbedFigure } from "../../../core/document/embed.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { isPanelId, PANELS } from "../../../core/studies/figures/panels.ts";
import { useJob } from "../../jobs/use-job.ts";
import { PageNotices } from "../../shell/page-notices.tsx";
import { describeFigure } from "../../shell/share/embed-figures.ts";
import { changeSettings, useDocument, useScenario, useSeed } from "../../state/document-store.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { Warnings } from "../../ui/notice.tsx";
import { BudgetCard } from "../design/budget/budget-card.tsx";
import { RocCard } from "../design/detection/roc-card.tsx";
import { MapCard } from "../design/map/map-card.tsx";
import { useVerdictJobs, warningsOf } from "../design/requirement/use-verdict.ts";
import { VerdictGlance } from "../design/requirement/verdict-glance.tsx";
import { ScopeCard } from "../design/scope/scope-card.tsx";
import { LiveScene } from "../explore/scene/live-scene.tsx";
import { SweepChart } from "../explore/sweep-chart.tsx";
import { HybridPanel } from "../paper/experiment/hybrid-panel.tsx";
import { wantRuns, type HybridPanelId } from "../../jobs/experiment-runs.ts";
import { FormulaPanel } from "../paper/formula-figures.tsx";
import { EmbedSliders } from "./embed-sliders.tsx";

/** The chart takes whatever height the frame has to spare. */
const FILLING = "min-h-44 grow";

function HybridFigure({ id }: { id: HybridPanelId }) {
  const seed = useSeed();
  useEffect(() => wantRuns([id]), [id, seed]);
  return <HybridPanel id={id} onScreen chartClassName={FILLING} />;
}

/** The very card that the figure's own view shows. */
function EmbeddedFigure({ figure }: { figure: EmbedFigure }) {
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
    case "scope":
      return <ScopeCard />;
    case "3a":
    case "3b":
      return <HybridFigure id={figure} />;
    default:
      return <FormulaPanel id={figure} chartClassName={FILLING} />;
  }
}

/** Opens the whole page in a new tab, with the sliders as the reader has left them. */
function OpenLink({ view }: { view: View }) {
  const href = useDocument((document) => writeFragment({ ...document, view, embed: null }));
  return (
    <a
      href={href}
      target="_blank"
      rel="noopener"
      className="flex h-7 items-center gap-1.5 rounded text-[13px] font-medium whitespace-nowrap text-accent hover:underline"
    >
      Open in Clutterscope
      <ExternalLink aria-hidden size={13} />
    </a>
  );
}

/** A slider would do nothing while its panel held that key. */
function releaseSliders({ figure, sliders }: Embed): void {
  const held = isPanelId(figure) ? PANELS[figure].held : undefined;
  const before = useDocument.getState().settings["paper.unpinned"];
  const words = sliders
    .filter((key) => held?.[key] !== undefined)
    .map((key) => `${figure}:${key}`)
    .filter((word) => !before.includes(word));
  if (words.length > 0) changeSettings({ "paper.unpinned": [...before, ...words].sort() });
}

/** A view says beside its result where the model does not hold. A lone figure must say it too. */
function ValidityWarnings() {
  return <Warnings warnings={useJob("coverage", useScenario()).value?.warnings} />;
}

/** A figure of Design shows where a requirement is met, so the whole verdict goes with it. */
function DesignVerdict() {
  const jobs = useVerdictJobs(useScenario());
  return (
    <>
      <VerdictGlance {...jobs} />
      {warningsOf(jobs).map((warning) => (
        <Warnings key={warning.message} warnings={[warning]} />
      ))}
    </>
  );
}

/** One figure and its sliders, filling a frame in someone else's page. */
export default function EmbedView({ embed }: { embed: Embed }) {
  const { figure, sliders } = embed;
  const { name, view } = describeFigure(figure);
  // Fig. 1 keeps its shape, so the frame's height limits its width and leaves room at its side.
  const beside = figure === "1" && sliders.length > 0;

  useEffect(() => releaseSliders(embed), [embed]);
  useEffect(() => {
    document.title = `${name} · Clutterscope`;
  }, [name]);

  return (
    <main className="flex min-h-dvh flex-col rounded-xl border border-line bg-surface">
      <h1 className="sr-only">Clutterscope</h1>
      {/* A paper's panel has a third-level heading, which needs this one above it. */}
      <h2 className="sr-only">{name}</h2>
      <div className="flex flex-col gap-2 px-4 pt-4 empty:hidden">
        <PageNotices />
      </div>
      <div className={clsx("flex grow flex-col", beside && "sm:flex-row")}>
        {/* Its height ignores what it holds, so a warning never moves the sliders. */}
        <div className="flex min-h-80 min-w-0 grow flex-col contain-size">
          <div className="flex min-h-0 grow flex-col overflow-y-auto">
            <div
              className={clsx(
                "grid min-w-0 grow *:border-0 *:pb-3",
                figure === "1" && "mx-auto w-full max-w-[max(20rem,130dvh-17rem)]",
                beside && "max-sm:max-w-96",
              )}
            >
              <ErrorBoundary>
                <EmbeddedFigure figure={figure} />
              </ErrorBoundary>
            </div>
          </div>
          <div className="flex max-h-1/2 shrink-0 flex-col gap-1 overflow-y-auto px-4 pb-2 empty:hidden">
            {view === "design" ? <DesignVerdict /> : <ValidityWarnings />}
          </div>
        </div>
        <div
          className={clsx(
            "flex flex-col gap-1 border-t border-line px-4 py-2",
            beside && "sm:w-70 sm:shrink-0 sm:border-t-0 sm:border-l",
          )}
        >
          <EmbedSliders {...embed} />
          <div className="mt-auto flex justify-end">
            <OpenLink view={view} />
          </div>
        </div>
      </div>
    </main>
  );
}
