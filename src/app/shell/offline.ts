// The page's side of workers/service-worker.ts.
import { create } from "zustand";
import { writeFragment } from "../../core/document/link.ts";
import { useDocument } from "../state/document-store.ts";

/** `outdated`: a newer release than this tab's is stored, and a reload would open it. */
type OfflineStatus = "unknown" | "ready" | "outdated";

export const useOffline = create<{ status: OfflineStatus }>(() => ({ status: "unknown" }));

/** Some views are busy for minutes, so the wait for the first results has an end. */
const FIRST_RESULTS = { pollMs: 500, mostPolls: 20 };
const UPDATE_CHECK_MS = 60 * 60 * 1000;

async function firstResults(): Promise<void> {
  for (let poll = 0; poll < FIRST_RESULTS.mostPolls; poll++) {
    await new Promise((resolve) => setTimeout(resolve, FIRST_RESULTS.pollMs));
    if (!document.querySelector('[aria-busy="true"]')) return;
  }
}

/** The service worker keeps a release's files while any tab holds this lock. */
function holdRelease(script: string): Promise<unknown> {
  return navigator.locks.request(script, { mode: "shared" }, () => new Promise(() => undefined));
}

async function followReleases(script: string): Promise<void> {
  const { serviceWorker } = navigator;
  await firstResults();
  await serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  const registration = await serviceWorker.ready;

  function askStatus(): void {
    // After a forced reload this tab may be newer than what is stored, until that is replaced.
    if (registration.installing && !serviceWorker.controller) return;
    (registration.waiting ?? registration.active)?.postMessage(script);
  }

  const followInstall = () => registration.installing?.addEventListener("statechange", askStatus);

  async function checkForRelease(): Promise<void> {
    if (document.hidden) return;
    if (navigator.onLine) await registration.update().catch(() => undefined);
    askStatus();
  }

  serviceWorker.onmessage = ({ data }: MessageEvent<OfflineStatus>) =>
    useOffline.setState({ status: data });
  followInstall();
  registration.addEventListener("updatefound", followInstall);
  serviceWorker.addEventListener("controllerchange", askStatus);
  document.addEventListener("visibilitychange", () => void checkForRelease());
  addEventListener("online", () => void checkForRelease());
  setInterval(() => void checkForRelease(), UPDATE_CHECK_MS);
  if (serviceWorker.controller) askStatus();
  else await checkForRelease();
}

/** Stores the page for use offline. Where a browser forbids that, the page works from the network. */
export async function startOffline(script: string): Promise<void> {
  try {
    // A course page that embeds one figure should not download every view.
    const isEmbedded = window.top !== window;
    await Promise.all([holdRelease(script), isEmbedded || followReleases(script)]);
  } catch {
    // Plain http, a sandboxed frame or private browsing. The sign simply never shows.
  }
}

/** Reloads with all that the user has set, even a survey that is too large for the address. */
export function switchToNewRelease(): void {
  const state = useDocument.getState();
  history.replaceState({ survey: state.survey }, "", writeFragment(state));
  location.reload();
}
