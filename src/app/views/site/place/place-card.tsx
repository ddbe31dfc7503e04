import { Square, WandSparkles } from "lucide-react";
import { useId, useState } from "react";
import { PLAN_LIMITS, planProblems } from "../../../../core/plan/plan.ts";
import type { NumberField } from "../../../../core/quantity/field.ts";
import type { PlanRequest } from "../../../../core/studies/plan/request.ts";
import { Card } from "../../../panels/card.tsx";
import { useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useAim } from "../aim.ts";
import { countRadars, formatShare } from "../map/wording.ts";
import { addedRadars, startSearch, stopSearch, useSearch, type Search } from "./place-store.ts";
import { ShareChart } from "./share-chart.tsx";

const TITLE = "How many radars?";
const AIMS = { cover: "The fewest for a share", place: "A set number" };

function field(label: string, help: string, max: number, whole: boolean): NumberField {
  const range = { min: 1, max, slider: { min: 1, max, scale: "linear" } } as const;
  return { kind: "number", symbol: "", unit: "number", default: 1, label, help, whole, ...range };
}

const FIELDS = {
  cover: field("Share to cover, %", "How much of the zone must be covered.", 100, false),
  place: field("Radars to add", "They go where they cover most.", PLAN_LIMITS.radars, true),
};

function describeSearch(search: Search): string {
  const { status, found } = search;
  const added = addedRadars(search).length;
  const best = `${countRadars(found?.radars.length ?? 0)}, ${formatShare(found?.coveredShare)}`;
  if (status === "running") return added > 0 ? `Best so far: ${best}.` : "Searching…";
  if (status === "dropped") return "The zone changed, so the search was dropped.";
  if (added === 0)
    return status === "stopped" ? "Stopped. Nothing was added." : "Nothing was added.";
  const opening = status === "stopped" ? "Stopped early, with the best so far. " : "";
  return `${opening}Placed ${countRadars(added)}. Undo takes ${added === 1 ? "it" : "them"} away.`;
}

function Outcome({ search, request }: { search: Search; request: PlanRequest }) {
  const { question, status, found, left, outdated, error } = search;
  const isRunning = status === "running";
  const isCurrent =
    left === request.plan &&
    question.request.scenario === request.scenario &&
    question.request.survey === request.survey;
  if (error !== undefined) {
    return isCurrent && <Failure error={error} retry={() => startSearch(question)} />;
  }
  const isNews = isRunning || status === "dropped" || left === request.plan;
  return (
    <>
      {isRunning && <Progress fraction={found?.fraction ?? 0} label="Placing radars" />}
      <Caption role="status" className="text-ink!">
        {isNews ? describeSearch(search) : "The plan has changed since this search."}
      </Caption>
      {isNews && outdated && addedRadars(search).length > 0 && (
        <Notice tone="warning">
          Your edits during the search are kept, but these radars were placed without them.
        </Notice>
      )}
      {isCurrent && found?.whyNot && (
        <Notice tone="warning">
          <Subscripts>{found.whyNot}</Subscripts>
        </Notice>
      )}
      {found && found.shares.length > 1 && (
        <ShareChart
          shares={found.shares}
          kept={question.request.plan.radars.length}
          goal={question.cover}
          stale={!isRunning && (!isCurrent || outdated === true)}
        />
      )}
    </>
  );
}

/** Finds where radars cover most of the zone, and how many it takes. */
export function PlaceCard({ request }: { request: PlanRequest }) {
  const id = useId();
  const seed = useSeed();
  const { aim, ...amounts } = useAim();
  const [keeps, setKeeps] = useState(true);
  const { search } = useSearch();
  const isRunning = search?.status === "running";
  const { plan } = request;

  function start(): void {
    // The press itself may have sent what was typed in the box.
    const { cover, place } = useAim.getState();
    const from = keeps ? request : { ...request, plan: { ...plan, radars: [] } };
    startSearch({ request: from, seed, ...(aim === "cover" ? { cover: cover / 100 } : { place }) });
  }

  if (!plan.zone) {
    return (
      <Card
        title={TITLE}
        actions={
          <Button small disabled icon={WandSparkles}>
            Place for me
          </Button>
        }
        className="gap-1!"
      >
        <Caption>Draw a zone on the map first: an area, or a line such as a fence.</Caption>
      </Card>
    );
  }

  return (
    <Card data-figure="site-place" title={TITLE} job={{ busy: isRunning }}>
      <Segmented
        name="place.aim"
        label="What to look for"
        options={AIMS}
        value={aim}
        onChange={(chosen) => useAim.setState({ aim: chosen })}
      />
      <div className="flex flex-wrap items-center justify-between gap-x-3 text-[13px]">
        <label htmlFor={id}>{FIELDS[aim].label}</label>
        <NumberBox
          key={aim}
          id={id}
          name={`place.${aim}`}
          field={FIELDS[aim]}
          value={amounts[aim]}
          onChange={(typed) => typed !== null && useAim.setState({ [aim]: typed })}
        />
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-2">
        <Button
          look={isRunning ? "plain" : "primary"}
          icon={isRunning ? Square : WandSparkles}
          disabled={!isRunning && planProblems(plan).length > 0}
          onClick={isRunning ? stopSearch : start}
          className="w-36"
        >
          {isRunning ? "Stop" : "Place for me"}
        </Button>
        {plan.radars.length > 0 && (
          <label className="flex min-h-9 items-center gap-2 text-[13px]">
            <input
              type="checkbox"
              checked={keeps}
              onChange={(event) => setKeeps(event.target.checked)}
              className="size-4 accent-accent"
            />
            Keep the {plan.radars.length === 1 ? "radar" : "radars"} on the map
          </label>
        )}
      </div>
      {search && <Outcome search={search} request={request} />}
    </Card>
  );
}
