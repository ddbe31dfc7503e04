import { useEffect, useEffectEvent, useRef, useState, type RefObject } from "react";
import type { LiveSetup } from "../../../tasks/lab/live-run.ts";
import type { Playback } from "../../jobs/live-field-player.ts";
import { startLiveField, type LiveFieldClient } from "../../jobs/live-field.ts";
import { noteRestart } from "../../jobs/recovery.ts";
import { clearLive, markLiveStopped, receiveReport } from "./pulse/live-store.ts";

/** A worker that fails is replaced unasked this many times. After that, it waits for the reader. */
const UNASKED_RESTARTS = 1;

function addCanvas(holder: HTMLElement): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.dataset.field = "";
  canvas.className = "size-full";
  return holder.appendChild(canvas);
}

/** Keeps a canvas inside `holder` playing the scene, with one worker for as long as it is mounted. */
export function useLiveField(
  holder: RefObject<HTMLElement | null>,
  setup: LiveSetup | undefined,
  playback: Playback,
) {
  const client = useRef<LiveFieldClient>(null);
  const [attempt, setAttempt] = useState(0);
  const [error, setError] = useState<string>();

  const start = useEffectEvent((canvas: HTMLCanvasElement) => {
    const started = startLiveField(canvas, playback, {
      onReport: receiveReport,
      onFailure(message) {
        started.close();
        clearLive();
        const why = `The live field stopped. ${message}`;
        if (attempt >= UNASKED_RESTARTS) {
          markLiveStopped();
          setError(why);
          return;
        }
        noteRestart(why);
        setAttempt(attempt + 1);
      },
    });
    return started;
  });

  useEffect(() => {
    if (!holder.current) return undefined;
    const canvas = addCanvas(holder.current);
    const started = (client.current = start(canvas));
    return () => {
      started.close();
      canvas.remove();
      clearLive();
    };
  }, [holder, attempt]);

  useEffect(() => client.current?.configure(playback), [playback, attempt]);
  useEffect(() => {
    if (setup) client.current?.load(setup);
  }, [setup, attempt]);

  return {
    error,
    step: () => client.current?.step(),
    restart: () => client.current?.restart(),
    // A worker that has stopped would never answer.
    snapshot: () => (error === undefined ? client.current?.snapshot() : undefined),
    retry: () => {
      setError(undefined);
      setAttempt(attempt + 1);
    },
  };
}
