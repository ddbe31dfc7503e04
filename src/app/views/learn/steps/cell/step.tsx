import { useMemo } from "react";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { useSetting } from "../../../../state/document-store.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { DrawHeading } from "../../picture-parts.tsx";
import { Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { Arrivals } from "./arrivals.tsx";
import { Plan, PLAN_EXTENT_M } from "./plan.tsx";

function describe({ targetRangeM }: Scenario, count: number, revealed: boolean): string {
  const plan = `A plan of scattered objects round a radar, with the target ${formatQuantity(targetRangeM, "m")} away, and a timeline of their echoes. Objects whose echoes share the target's slot: ${count}.`;
  return revealed ? `${plan} The slot is a ring round the radar, through the target.` : plan;
}

function Live({ scenario, revealed }: LiveProps) {
  const seed = useSetting("learn.seed");
  const request = useMemo(() => ({ scenario, seed, extentM: PLAN_EXTENT_M }), [scenario, seed]);
  const job = useJob("layout", request);
  const facts = useJob("facts", scenario);
  const layout = job.value;
  const live = { job: facts, className: "font-semibold" };
  return (
    <Stage
      job={job}
      description={layout ? describe(scenario, layout.outcome.scatterers, revealed) : ""}
      picture={
        <>
          <DrawHeading>The ground from above</DrawHeading>
          <Plan scenario={scenario} layout={layout} revealed={revealed} />
          <Arrivals scenario={scenario} layout={layout} />
        </>
      }
      answer={
        <p>
          Same distance, same delay, even behind the radar. This ring is the{" "}
          <dfn className="font-semibold not-italic">range cell</dfn>. It is{" "}
          <Readout result="rangeCellM" value={facts.value?.rangeCellM} unit="m" {...live} /> deep
          and holds <Readout value={facts.value?.scatterersInCell} unit="number" {...live} />{" "}
          objects on average. Raise the bandwidth, and it thins.
        </p>
      }
    />
  );
}

export const CELL_STEP: Step = {
  title: "Who hides the target?",
  text: [
    "Trees, posts and walls send echoes too. These are clutter.",
    "This radar listens in all directions, and sorts echoes by when they return. Those in one time slot blur together. More bandwidth, a wider band of frequencies, makes the slot shorter.",
  ],
  prediction: {
    question: "Which objects blur with the target?",
    choices: [
      "Those close beside it",
      "Those as far from the radar as it is",
      "Those between it and the radar",
    ],
    right: 1,
  },
  start: { clutterDensityPerM2: 0.015 },
  controls: ["learn.cellBandwidthHz", "learn.cellRangeM"],
  Live,
  explore: { view: "explore", settings: { "explore.x": "bandwidthHz", "explore.y": "pdc" } },
};
