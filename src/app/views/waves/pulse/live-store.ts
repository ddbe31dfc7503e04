import { create } from "zustand";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import type { LiveSetup, Readings } from "../../../../tasks/lab/live-run.ts";
import type { LiveReport } from "../../../jobs/live-field-player.ts";

interface LiveState {
  /** What the rest of the state is about. */
  setup?: LiveSetup;
  timeS: number;
  catchingUp: boolean;
  problem?: string;
  /** Its worker is lost, so no report will come. */
  stopped?: boolean;
  readings?: Readings;
  /** The last profile to be finished, which stays on show while the next builds up. */
  finished?: { scene: Scene; echoWidthM: readonly number[] };
}

const IDLE: LiveState = { timeS: 0, catchingUp: false };

/** The live field's latest report. Each part of the page redraws only for the piece it shows. */
export const useLive = create<LiveState>(() => IDLE);

export function receiveReport(report: LiveReport, setup: LiveSetup): void {
  const { timeS, catchingUp, problem, readings } = report;
  useLive.setState({ setup, timeS, catchingUp, problem });
  if (readings || problem !== undefined) useLive.setState({ readings });
  if (readings?.complete && readings.echoWidthM) {
    useLive.setState({ finished: { scene: setup.scene, echoWidthM: readings.echoWidthM } });
  }
}

export function markLiveStopped(): void {
  useLive.setState({ stopped: true });
}

export function clearLive(): void {
  useLive.setState(IDLE, true);
}
