import { sum } from "d3-array";
import { createStore, useStore } from "zustand";
import { messageOf } from "../../core/errors.ts";
import { changedKeys, type Scenario } from "../../core/scenario/parameters.ts";
import { fullwaveOn } from "../../core/studies/fullwave/fullwave.ts";
import type {
  FullwaveProgress,
  FullwaveResult,
  SceneTally,
  SolvedScene,
} from "../../core/studies/fullwave/result.ts";
import type { PageTasks } from "../../tasks/registry.ts";
import type { JobSpec } from "./policies.ts";
import { simulations } from "./workers.ts";
import { takeTurns } from "./take-turns.ts";

/** Scenes can finish far more often than anyone can look at one. */
const PUBLISH_MS = 300;

/** A point's history keeps an estimate each time that its scenes have grown by this factor. */
const MILESTONE_GROWTH = 1.2;

/** A few pixels to a wavelength in the usual scenes, for half a megabyte a map. */
const MAP_SIZE = 384;

export interface ShownScene extends SolvedScene {
  scenario: Scenario;
  /** Its place in the order of solving, from 1. */
  number: number;
}

export interface RunRequest {
  /** The user's scenario when the run began. */
  scenario: Scenario;
  /** The scenarios to test: that one alone, or the points of a sweep. */
  points: readonly Scenario[];
  /** How many scenes to solve for each. */
  scenes: number;
  seed: number;
}

export interface Run {
  request: RunRequest;
  status: "running" | "finished" | "stopped" | "failed";
  error?: string;
  /** For each point, its milestones and then its newest estimate. */
  histories: readonly (readonly FullwaveResult[])[];
  shown?: ShownScene;
  elapsedS: number;
}

/** The scene that a run would begin with, to show before there is a run. */
export const FIRST_SCENE: JobSpec<Pick<RunRequest, "scenario" | "seed">, ShownScene> = {
  policy: "debounced",
  async run(runner, { scenario, seed }, { signal }) {
    const request = { scenario, seed, index: 0, mapSize: MAP_SIZE };
    return { ...(await runner.run("fullwaveScene", request, { signal })), scenario, number: 1 };
  },
};

function withEstimate(
  history: readonly FullwaveResult[],
  estimate: FullwaveResult,
): FullwaveResult[] {
  const [milestone, newest] = [history.at(-2), history.at(-1)];
  const passed = !milestone || !newest || newest.scenes >= MILESTONE_GROWTH * milestone.scenes;
  return [...(passed ? history : history.slice(0, -1)), estimate];
}

export function scenesSolved({ histories }: Run): number {
  return sum(histories, (history) => history.at(-1)?.scenes);
}

/** Roughly how long a run takes, from the time of one scene on one core at each point. */
export function expectedSeconds(secondsPerScene: readonly number[], scenes: number): number {
  return (scenes * sum(secondsPerScene)) / simulations.width;
}

function hasSameScenes(a: RunRequest, b: RunRequest): boolean {
  if (a.seed !== b.seed || a.points.length !== b.points.length) return false;
  return a.points.every((point, at) => changedKeys(point, b.points[at] ?? point).length === 0);
}

/**
 * Holds one run at a time. It outlives the view, so the run goes on wherever the user goes. A run
 * of the same scenes as the last goes on from where that ended.
 */
export function createRunStore() {
  const state = createStore<{ run?: Run }>(() => ({}));
  let stopCurrent: (() => void) | undefined;

  let solved: Map<number, SceneTally>[] = [];

  function start(request: RunRequest): void {
    stopCurrent?.();
    const { points, scenes, seed } = request;
    const last = state.getState().run;
    const earlier = last && hasSameScenes(last.request, request) ? last : undefined;
    if (earlier?.status === "finished" && earlier.request.scenes === scenes) return;
    if (!earlier) solved = points.map(() => new Map<number, SceneTally>());

    const controller = new AbortController();
    const { signal } = controller;
    const startedMs = performance.now() - 1000 * (earlier?.elapsedS ?? 0);
    const histories = points.map(
      (_, point) => earlier?.histories[point]?.filter((each) => each.scenes <= scenes) ?? [],
    );
    let shown = earlier?.shown;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function publish(status: Run["status"], error?: string): void {
      clearTimeout(timer);
      timer = undefined;
      const elapsedS = (performance.now() - startedMs) / 1000;
      const run = { request, status, error, histories: [...histories], shown, elapsedS };
      state.setState({ run });
    }

    function end(status: Run["status"], error?: string): void {
      if (signal.aborted) return;
      controller.abort();
      publish(status, error);
    }

    const runner = takeTurns<PageTasks>(simulations, points.length);
    const studies = points.map(async (scenario, point) => {
      function record(estimate: FullwaveResult): void {
        histories[point] = withEstimate(
          histories[point]?.filter((each) => each.scenes < estimate.scenes) ?? [],
          estimate,
        );
      }
      function onProgress({ latest, ...estimate }: FullwaveProgress): void {
        if (estimate.scenes < scenes) record(estimate);
        shown = { ...latest, scenario, number: estimate.scenes };
        timer ??= setTimeout(() => publish("running"), PUBLISH_MS);
      }
      const options = {
        scenes,
        seed,
        signal,
        onProgress,
        mapSize: MAP_SIZE,
        solved: solved[point],
      };
      // The last estimate is the study's own result, which no order of finishing can change.
      record(await fullwaveOn(runner, scenario, options));
    });
    Promise.all(studies).then(
      () => end("finished"),
      (error: unknown) => end("failed", `The waves could not be solved. ${messageOf(error)}`),
    );
    stopCurrent = () => end("stopped");
    publish("running");
  }

  return { state, start, stop: () => stopCurrent?.() };
}

export type RunStore = ReturnType<typeof createRunStore>;

export function useRun(store: RunStore): Run | undefined {
  return useStore(store.state, ({ run }) => run);
}
