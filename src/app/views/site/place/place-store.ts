// One search for radars at a time. It outlives the view, so it goes on wherever the user goes.
import { create } from "zustand";
import { messageOf } from "../../../../core/errors.ts";
import type { Plan } from "../../../../core/plan/plan.ts";
import type { TaskInput, TaskOutput } from "../../../../tasks/registry.ts";
import { simulations } from "../../../jobs/workers.ts";
import { useDocument } from "../../../state/document-store.ts";
import { changePlan, currentPlan } from "../../../state/plan.ts";

export type PlaceQuestion = TaskInput<"placeRadars">;

export interface Search {
  question: PlaceQuestion;
  /** A search is `dropped` if its zone changes under it. */
  status: "running" | "finished" | "stopped" | "dropped" | "failed";
  /** The best so far. */
  found?: TaskOutput<"placeRadars">;
  /** The plan as the search left it. */
  left?: Plan;
  /** Whether anything was edited while it ran. */
  outdated?: boolean;
  error?: string;
}

export const useSearch = create<{ search?: Search }>(() => ({}));

let stopCurrent: (() => void) | undefined;

const sameJson = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

export function addedRadars({ question, found }: Search) {
  return found?.radars.slice(question.request.plan.radars.length) ?? [];
}

/** Adds to the plan as it is now, so an edit that was made meanwhile stays. */
function adopt(search: Search, before: Plan): Plan {
  const plan = currentPlan();
  const added = addedRadars(search);
  if (added.length === 0) return plan;
  const replaced = search.question.request.plan.radars.length === 0 ? before.radars : [];
  const kept = plan.radars.filter((radar) => !replaced.some((old) => sameJson(old, radar)));
  changePlan({ ...plan, radars: [...kept, ...added] });
  return currentPlan();
}

/** A question whose plan has no radars replaces those on the map. The result is one undo step. */
export function startSearch(question: PlaceQuestion): void {
  if (stopCurrent) return;
  const controller = new AbortController();
  const { signal } = controller;
  const before = { ...useDocument.getState(), plan: currentPlan() };
  let search: Search = { question, status: "running" };

  function update(changes: Partial<Search>): void {
    search = { ...search, ...changes };
    useSearch.setState({ search });
  }

  function end(status: Search["status"], error?: string): void {
    if (signal.aborted) return;
    controller.abort();
    unsubscribe();
    stopCurrent = undefined;
    const { scenario, survey } = useDocument.getState();
    const outdated =
      currentPlan() !== before.plan || scenario !== before.scenario || survey !== before.survey;
    const hasAnswer = status === "finished" || status === "stopped";
    const left = hasAnswer ? adopt(search, before.plan) : currentPlan();
    update({ status, error, left, outdated, found: hasAnswer ? search.found : undefined });
  }

  function onProgress(found: Search["found"]): void {
    if (!signal.aborted) update({ found });
  }

  const unsubscribe = useDocument.subscribe(() => {
    if (!sameJson(currentPlan().zone, before.plan.zone)) end("dropped");
  });
  stopCurrent = () => end("stopped");
  update({});
  simulations.run("placeRadars", question, { signal, onProgress }).then(
    (found) => {
      onProgress(found);
      end("finished");
    },
    (error: unknown) => end("failed", messageOf(error)),
  );
}

/** Keeps the best radars so far. */
export function stopSearch(): void {
  stopCurrent?.();
}
