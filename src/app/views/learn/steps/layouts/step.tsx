import { useEffect, useMemo, useState } from "react";
import { LESSON_CONTROLS } from "../../../../../core/document/settings/learn.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { RunningShare } from "../../../../../tasks/lesson/many-layouts.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { LineChart } from "../../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../../plot/chart/pens.ts";
import type { ChartData } from "../../../../plot/chart/types.ts";
import { useSetting } from "../../../../state/document-store.ts";
import { welcomesMotion } from "../../../../ui/observers.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { DrawHeading, Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { LayoutTiles } from "./layout-tiles.tsx";

const UNROLL_MS = 2500;

/** Runs from 0 to 1 when the answer is revealed, or jumps there if the reader wants no motion. */
function useUnrolling(revealed: boolean): number {
  const [shown, setShown] = useState(revealed ? 1 : 0);
  if (!revealed && shown > 0) setShown(0);
  const running = revealed && shown < 1;

  useEffect(() => {
    if (!running) return undefined;
    const still = !welcomesMotion();
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      setShown(still ? 1 : Math.min(1, (performance.now() - start) / UNROLL_MS));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [running]);

  return shown;
}

const LAYOUTS = LESSON_CONTROLS["learn.layouts"];
const X_AXIS = { quantity: LAYOUTS, span: LAYOUTS.slider };
const Y_AXIS = {
  quantity: { label: "Share seen so far", symbol: "", unit: "probability" },
  scale: "linear",
} as const;
const THEOREM_PEN = { ...seriesPen(1), colour: "var(--color-ink)" };

function chartOf(shares: readonly RunningShare[], theorem: number | null): ChartData {
  if (shares.length === 0) return { lines: [] };
  const counted = shares.map(({ layouts, seen }) => [layouts, seen / layouts] as const);
  const level = [LAYOUTS.min, LAYOUTS.max].map((layouts) => [layouts, theorem] as const);
  return {
    band: {
      name: "95% interval",
      points: shares.map(({ layouts, low, high }) => [layouts, low, high]),
    },
    lines: [
      { name: "Counted", pen: seriesPen(0), points: counted },
      { name: "Theorem 1", pen: THEOREM_PEN, points: level },
    ],
  };
}

function describe(last: RunningShare | undefined, theorem: number | null): string {
  const tiles = "Small plans of the range cell, each with its own random objects.";
  if (!last) return `${tiles} An empty chart waits for the share in which the target is seen.`;
  return `${tiles} A chart follows the share in which the target is seen, which ends at ${last.seen} of ${last.layouts}. Theorem 1 gives ${formatQuantity(theorem, "probability")}.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const seed = useSetting("learn.seed");
  const layouts = useSetting("learn.layouts");
  const job = useJob("manyLayouts", { scenario, seed, layouts });
  const formula = useJob("coverage", scenario);
  const theorem = formula.value?.pdc ?? null;
  const shares = revealed ? job.value?.shares : undefined;
  const reached = layouts ** useUnrolling(revealed);
  const drawn = useMemo(
    () => shares?.filter((share) => share.layouts <= reached) ?? [],
    [shares, reached],
  );
  const data = useMemo(() => chartOf(drawn, theorem), [drawn, theorem]);
  const last = drawn.at(-1);
  const count = { ...job, busy: job.busy || last !== shares?.at(-1) };
  return (
    <Stage
      job={job}
      description={describe(shares?.at(-1), theorem)}
      picture={
        <>
          <DrawHeading>
            The first few cells, with their <span className="text-target">target</span> and{" "}
            <span className="text-clutter">clutter</span>
          </DrawHeading>
          <LayoutTiles layouts={job.value?.pictured} revealed={revealed} />
          <LineChart className="grow" data={data} x={X_AXIS} y={Y_AXIS} stale={job.stale} />
        </>
      }
      answer={
        <>
          <p>
            Of <Readout value={last?.layouts} unit="number" digits={5} job={count} /> drawn, a share
            of{" "}
            <Readout
              result="simulatedPdc"
              value={last && last.seen / last.layouts}
              unit="probability"
              job={count}
              className="font-semibold"
            />{" "}
            shows the target. Without drawing any, the paper’s Theorem 1 gives{" "}
            <Readout
              result="pdc"
              value={formula.value?.pdc}
              unit="probability"
              job={formula}
              className="font-semibold"
            />
            .
          </p>
          <p>
            This is the detection coverage, P<sub>DC</sub>: the chance of seeing a target in a place
            that you have not surveyed.
          </p>
        </>
      }
    />
  );
}

export const LAYOUTS_STEP: Step = {
  title: "Many random layouts",
  text: [
    "Nobody knows where every tree stands. So scatter them at random, and ask whether the target’s echo beats the clutter and noise in its cell. Then scatter them again.",
  ],
  prediction: {
    question: "Over thousands of layouts, the share in which the target is seen…",
    choices: [
      "Settles on one number",
      "Keeps swinging widely",
      "Sinks to nothing",
      "Creeps up to certainty",
    ],
    right: 0,
  },
  start: {},
  controls: ["learn.layouts", "learn.layoutDensityPerM2"],
  Live,
  explore: {
    view: "explore",
    settings: { "explore.x": "clutterDensityPerM2", "explore.y": "pdc", "explore.dots": "on" },
  },
};
