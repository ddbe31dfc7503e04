import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Roc } from "../../../../tasks/design/roc.ts";

/** Clutter that raises the threshold by less than this is not what sets it. */
const NOTICEABLE_DB = 0.5;

const DIFFERENCE =
  "P_DC asks the echo to beat its own cell; P_D, one fixed threshold that keeps false alarms rare.";

function chance(value: number): string {
  return formatQuantity(value, "probability");
}

function decibels(value: number): string {
  return formatQuantity(Math.round(10 * Math.abs(value)) / 10, "dB");
}

/** Why P_D is not P_DC, in this scenario's own numbers. */
export function rocSentence(roc: Roc | undefined, pdc: number | null | undefined): string {
  if (!roc?.threshold || roc.pd === null) return DIFFERENCE;
  const { raisedDb, overEchoDb } = roc.threshold;
  const figures =
    typeof pdc === "number"
      ? `P_D is ${chance(roc.pd)} where P_DC is ${chance(pdc)}.`
      : `P_D is ${chance(roc.pd)}.`;
  const place = `${decibels(overEchoDb)} ${overEchoDb > 0 ? "above" : "below"} the target's mean echo`;
  const cause =
    raisedDb < NOTICEABLE_DB
      ? `Here noise sets that threshold, ${place}.`
      : `Scatterers push that up by ${decibels(raisedDb)}, to ${place}. ` +
        `Without them P_D would be ${chance(roc.pdWithoutClutter)}.`;
  return `${figures} ${DIFFERENCE} ${cause}`;
}
