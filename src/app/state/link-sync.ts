import { shallow } from "zustand/shallow";
import type { UserDocument } from "../../core/document/document.ts";
import { writeLinkedPicture } from "../../core/document/floor-picture.ts";
import { writeLinkedPlan } from "../../core/document/link-plan.ts";
import { writeLinkedScene } from "../../core/document/link-scene.ts";
import { isMentioned } from "../../core/document/link-survey.ts";
import {
  explainProblems,
  readFragment,
  writeFragment,
  type LinkReading,
  type MissingSurvey,
} from "../../core/document/link.ts";
import type { Pin } from "../../core/document/pins.ts";
import type { ClutterscopeError } from "../../core/errors.ts";
import type { Survey } from "../../core/survey/survey.ts";
import { useDocument } from "./document-store.ts";
import { useGesture } from "./gesture-store.ts";
import { AddressWriter } from "./link-sync-history.ts";
import { dismissNotice, showNotice } from "./notice-store.ts";
import { rememberSite } from "./plan.ts";
import { rememberScene } from "./scene-edits.ts";
import { showSurvey, useAwaitedSurvey } from "./site.ts";
import { findStoredSurvey } from "./stored-surveys.ts";

const STEP_KEY = /^(?:Arrow|Page)/;

/** A pause this long ends a run of arrow-key steps. It must outlast a held key's first repeat. */
const RUN_PAUSE_MS = 1000;

/**
 * Returns a function that names the gesture under way: the same symbol throughout a drag or a run
 * of arrow-key steps on one control, and a new one each time otherwise.
 */
function watchGestures(signal: AbortSignal): () => symbol {
  let drag: symbol | null = null;
  let run: { id: symbol; target: EventTarget | null; lastStepAt: number } | null = null;
  const liveRun = () => (run && performance.now() - run.lastStepAt < RUN_PAUSE_MS ? run : null);

  const unsubscribe = useGesture.subscribe(({ dragging }) => {
    drag = dragging ? (drag ?? Symbol("drag")) : null;
  });
  signal.addEventListener("abort", unsubscribe);

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (key === "Shift") return;
    const live = liveRun();
    const id = live?.target === target ? live.id : Symbol("steps");
    run = STEP_KEY.test(key) ? { id, target, lastStepAt: performance.now() } : null;
  }

  // Capturing, so that the gesture is known before a control changes the document.
  window.addEventListener("keydown", onKeyDown, { capture: true, signal });
  window.addEventListener("pointerdown", () => (run = null), { capture: true, signal });

  return () => liveRun()?.id ?? drag ?? Symbol("change");
}

export const LINK_NOTICE = "link";

/** Back and Forward can bring back this many surveys that the address does not hold. */
const MAX_HELD_SURVEYS = 8;

function titleFor(problems: readonly ClutterscopeError[]): string {
  if (problems.some(({ code }) => code === "too-large"))
    return "This link is too long to open, so the page shows its defaults.";
  if (problems.every(({ code, key }) => code === "unsupported" && key === "survey"))
    return "This link does not hold its survey. The rest is applied.";
  return "Part of this link could not be used. The rest is applied.";
}

function report(reading: LinkReading): void {
  const { problems } = reading;
  if (problems.length === 0) {
    dismissNotice(LINK_NOTICE);
    return;
  }
  const details = explainProblems(reading);
  showNotice({ topic: LINK_NOTICE, tone: "warning", title: titleFor(problems), details });
}

/** The pins read from a link, with each list and scenario that is already held left as it is. */
function adoptPins(held: readonly Pin[], read: readonly Pin[]): readonly Pin[] {
  const pins = read.map((pin) => {
    const alike = held.filter(({ scenario }) => shallow(scenario, pin.scenario));
    const same = alike.find(({ name }) => name === pin.name);
    return same ?? { ...pin, scenario: alike[0]?.scenario ?? pin.scenario };
  });
  return shallow(held, pins) ? held : pins;
}

function adoptPacked<Part>(held: Part | null, read: Part | null, pack: (part: Part) => string) {
  return held && read && pack(held) === pack(read) ? held : read;
}

/** An unchanged scenario keeps its identity, so that going back to a view restarts no job. */
function adopt(document: UserDocument): void {
  useDocument.setState(({ scenario, settings, pins, scene, plan, picture }) => ({
    ...document,
    scenario: shallow(scenario, document.scenario) ? scenario : document.scenario,
    settings: shallow(settings, document.settings) ? settings : document.settings,
    pins: adoptPins(pins, document.pins),
    scene: adoptPacked(scene, document.scene, writeLinkedScene),
    plan: adoptPacked(plan, document.plan, writeLinkedPlan),
    picture: adoptPacked(picture, document.picture, writeLinkedPicture),
  }));
}

/** Loads the address into the document, then keeps each in step with the other. Returns a stop. */
export function startLinkSync(): () => void {
  const stopping = new AbortController();
  const { signal } = stopping;
  const currentGesture = watchGestures(signal);
  const writer = new AddressWriter();
  let heldSurveys: Survey[] = [];

  function hold(survey: Survey | null): void {
    if (survey === null || survey === heldSurveys[0]) return;
    const others = heldSurveys.filter((other) => other !== survey);
    heldSurveys = [survey, ...others].slice(0, MAX_HELD_SURVEYS);
  }

  /** Looks in the browser's database for a survey that the link only mentions. */
  async function search(reading: LinkReading, missing: MissingSurvey): Promise<void> {
    const loaded = useDocument.getState();
    const survey = await findStoredSurvey(missing.mention).catch(() => null);
    const awaited = useAwaitedSurvey.getState();
    if (signal.aborted || awaited.missing !== missing || !awaited.searching) return;
    useAwaitedSurvey.setState({ searching: false });
    const now = useDocument.getState();
    if (now.survey) return;
    if (!survey) {
      report(reading);
      return;
    }
    hold(survey);
    // With nothing changed meanwhile, the survey's arrival makes no step of the history.
    if (now === loaded && isMentioned(survey, missing.mention)) load();
    else showSurvey(survey);
  }

  // A bad link stays in the address until the next change, so that its reader can mend it.
  function load(): void {
    const reading = readFragment(window.location.hash, heldSurveys);
    const { document, problems, missing } = reading;
    hold(document.survey);
    writer.restartFrom(writeFragment(document));
    // A link's plan and window go on waiting for their survey through other steps of the history.
    if (missing || document.survey) useAwaitedSurvey.setState({ missing });
    useAwaitedSurvey.setState({ searching: missing !== undefined });
    adopt(document);
    report({ document, problems: problems.filter(({ key }) => !missing || key !== "survey") });
    if (missing) void search(reading, missing);
  }

  function navigate(): void {
    const before = useDocument.getState();
    load();
    const { scene, view, step } = useDocument.getState();
    if (scene !== before.scene) rememberScene(before.scene);
    rememberSite(before);
    if (view !== before.view || step !== before.step) window.scrollTo(0, 0);
  }

  // Back undoes a change, which is best seen from where the reader now is.
  window.history.scrollRestoration = "manual";
  // A switch to a new release leaves its survey here, since the address may be too small for it.
  hold((window.history.state as { survey?: Survey } | null)?.survey ?? null);
  load();
  // Back fires popstate at once and hashchange later: a waiting write must not land between them.
  window.addEventListener("popstate", navigate, { signal });
  window.addEventListener("hashchange", navigate, { signal });
  const unsubscribe = useDocument.subscribe((document) => {
    hold(document.survey);
    writer.write({ toFragment: () => writeFragment(document), gesture: currentGesture() });
  });

  return () => {
    stopping.abort();
    unsubscribe();
    writer.stop();
  };
}
