import { create } from "zustand";
import { messageOf } from "../../core/errors.ts";
import {
  planRuns,
  solveRun,
  type FieldRun,
  type RunPlan,
} from "../../core/studies/figures/hybrid/field-runs.ts";
import { PANELS } from "../../core/studies/figures/panels.ts";
import { mapConcurrent } from "../../core/runner/map-concurrent.ts";
import { simulations } from "./workers.ts";
import { useDocument } from "../state/document-store.ts";

export const HYBRID_PANELS = ["3a", "3b"] as const;
export type HybridPanelId = (typeof HYBRID_PANELS)[number];

/** The runs that Fig. 2 shows. The others need no map. */
export const MAPPED_PANEL: HybridPanelId = "3a";

/** Four pixels to a fringe of the standing waves, for a megabyte a map. */
const MAP_SIZE = 512;

/** Solvers report far more often than a progress bar can show. */
const PROGRESS_STEP = 0.05;

export interface Slot {
  panelId: HybridPanelId;
  plan: RunPlan;
}

/** Every run of the experiment, in the order in which they are solved. */
const SLOTS: readonly Slot[] = HYBRID_PANELS.flatMap((panelId) =>
  planRuns(PANELS[panelId]).map((plan) => ({ panelId, plan })),
);

interface RunsState {
  /** The panels whose runs a reader has come to see. */
  wanted: readonly HybridPanelId[];
  runs: ReadonlyMap<Slot, FieldRun>;
  /** How far each run that has started has got. */
  fractions: ReadonlyMap<Slot, number>;
  solving: boolean;
  error: string | undefined;
}

const NOTHING_SOLVED: RunsState = {
  wanted: [],
  runs: new Map(),
  fractions: new Map(),
  solving: false,
  error: undefined,
};

/** The runs of the current seed. They outlive the view, so a reader who comes back waits no more. */
export const useRuns = create<RunsState>(() => NOTHING_SOLVED);

let attempt: AbortController | undefined;

export function slotsOf(panelId: HybridPanelId): Slot[] {
  return SLOTS.filter((slot) => slot.panelId === panelId);
}

async function solveSlot(slot: Slot, signal: AbortSignal): Promise<void> {
  function onProgress({ fraction }: { fraction: number }): void {
    const { fractions } = useRuns.getState();
    if (signal.aborted || fraction - (fractions.get(slot) ?? -1) < PROGRESS_STEP) return;
    useRuns.setState({ fractions: new Map(fractions).set(slot, fraction) });
  }

  const { seed } = useDocument.getState();
  const mapSize = slot.panelId === MAPPED_PANEL ? MAP_SIZE : undefined;
  const run = await solveRun(simulations, slot.plan, { seed, signal, mapSize, onProgress });
  signal.throwIfAborted();
  useRuns.setState(({ runs }) => ({ runs: new Map(runs).set(slot, run) }));
}

/** Solves the wanted runs that are missing, unless that is under way. After a failure it tries again. */
export function solveMissingRuns(): void {
  const { wanted, runs, solving } = useRuns.getState();
  const missing = SLOTS.filter((slot) => wanted.includes(slot.panelId) && !runs.has(slot));
  if (solving || missing.length === 0) return;

  const controller = (attempt = new AbortController());
  const { signal } = controller;
  function finish(error?: string): void {
    if (signal.aborted) return;
    // After one run fails, this stops the others.
    controller.abort();
    useRuns.setState({ solving: false, fractions: new Map(), error });
    if (error === undefined) solveMissingRuns();
  }

  useRuns.setState({ solving: true, error: undefined });
  mapConcurrent(missing, simulations.width, (slot) => solveSlot(slot, signal)).then(
    () => finish(),
    (error: unknown) => finish(`The wave simulation could not finish. ${messageOf(error)}`),
  );
}

/** Once wanted, a panel's runs go on to the end, wherever the reader goes. */
export function wantRuns(panelIds: readonly HybridPanelId[]): void {
  useRuns.setState(({ wanted }) => ({ wanted: [...new Set([...wanted, ...panelIds])] }));
  solveMissingRuns();
}

useDocument.subscribe((now, before) => {
  if (now.seed === before.seed) return;
  attempt?.abort();
  useRuns.setState(NOTHING_SOLVED);
});
