import { SPEED_OF_LIGHT } from "../../../../../core/math/units.ts";
import type { Span } from "../../../../../core/math/spacing.ts";
import { formatQuantity, formatTick } from "../../../../../core/quantity/format.ts";
import { rangeCell } from "../../../../../core/radar/range-cell.ts";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import type { Layout, Scatterers } from "../../../../../tasks/layout/layout.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { percentAlong } from "../../../../plot/viewport.ts";
import { useSetting } from "../../../../state/document-store.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { DrawHeading, Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { Plan, PLAN_EXTENT_M } from "./plan.tsx";

const DELAYS: Span = { min: 0, max: 200e-9, scale: "linear" };
const TICKS_S = [0, 50e-9, 100e-9, 150e-9, 200e-9];
const FOOT = 32;

const delayOf = (rangeM: number) => (2 * rangeM) / SPEED_OF_LIGHT;
const placeOf = (rangeM: number) => percentAlong(DELAYS, delayOf(rangeM));

function Echoes({ objects: { xM, yM }, ink }: { objects: Scatterers; ink: string }) {
  return Array.from(xM, (x, index) => Math.hypot(x, yM[index] ?? 0))
    .filter((rangeM) => delayOf(rangeM) <= DELAYS.max)
    .map(placeOf)
    .map((x, index) => <line key={index} x1={x} x2={x} y1={FOOT} y2={FOOT - 16} className={ink} />);
}

/** What the radar itself knows: when each echo came back, and the slot that holds the target's. */
function Arrivals({ scenario, layout }: { scenario: Scenario; layout: Layout | undefined }) {
  const { innerM, widthM } = rangeCell(scenario);
  const target = placeOf(scenario.targetRangeM);
  return (
    <div>
      <p className="text-[13px] font-medium">
        What the radar hears <span className="font-normal text-muted">after each pulse</span>
      </p>
      <div className="px-5 pt-1">
        <svg aria-hidden className="h-12 w-full overflow-visible text-[11px]" strokeWidth={2}>
          <rect
            x={placeOf(innerM)}
            width={placeOf(widthM)}
            height={FOOT}
            className="fill-accent/15 stroke-accent/70 stroke-1"
          />
          {layout && <Echoes objects={layout.outsideCell} ink="stroke-muted/45" />}
          {layout && <Echoes objects={layout.inCell} ink="stroke-clutter" />}
          <line x1={target} x2={target} y1={FOOT} y2={5} className="stroke-target stroke-3" />
          <line x2="100%" y1={FOOT} y2={FOOT} className="stroke-line-strong stroke-1" />
          {TICKS_S.map((delayS) => (
            <text
              key={delayS}
              x={percentAlong(DELAYS, delayS)}
              y={FOOT + 15}
              textAnchor="middle"
              className="fill-muted"
            >
              {formatTick(delayS, "s")}
            </text>
          ))}
        </svg>
      </div>
    </div>
  );
}

function describe({ targetRangeM }: Scenario, count: number, revealed: boolean): string {
  const plan = `A plan of scattered objects round a radar, with the target ${formatQuantity(targetRangeM, "m")} away, and a timeline of their echoes. Objects whose echoes share the target's slot: ${count}.`;
  return revealed ? `${plan} The slot is a ring round the radar, through the target.` : plan;
}

function Live({ scenario, revealed }: LiveProps) {
  const seed = useSetting("learn.seed");
  const job = useJob("layout", { scenario, seed, extentM: PLAN_EXTENT_M });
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
