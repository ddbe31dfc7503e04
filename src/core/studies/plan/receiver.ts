import type { Steps } from "../../math/steps.ts";
import type { Outlook } from "./cells.ts";

/** What a radar makes of one place. */
export interface Reading {
  /** The scenario's metric. NaN if it is too costly to find. */
  value: number;
  /** With no target there. Null for P_DC, which has none. */
  falseAlarmRate: number | null;
  /** The factor by which the clutter raises the echo that is needed. It ranks causes, and no more. */
  clutterLoss: number;
}

/** Turns a target's echo, and the cells about it, into one metric. */
export interface Receiver {
  /** `snr` is the target's mean echo over the noise. The outlook is already aimed. */
  read: (outlook: Outlook, rangeM: number, snr: number) => Reading;
  /** The ln of the `snr` that meets the requirement in noise alone. */
  lnNeededSnr: number;
  /** Does beforehand, with pauses, any slow work that `read` needs out to a range. */
  prepare?: (farthestM: number) => Steps<void>;
}

/** `exact` is for a few places. `quick` is for thousands, and docs/model/plan.md says how near it comes. */
export type Precision = "exact" | "quick";
