import { shiftDecimal } from "../../core/quantity/format.ts";
import { PARAMETERS, type NumericKey } from "../../core/scenario/parameters.ts";
import { isInDecibels } from "../../core/studies/solve/key-axis.ts";

const MAX_EXTRA_DIGITS = 8;

/** The decimal places of three significant digits, or of a tenth of a decibel. */
function usualPlaces(key: NumericKey, value: number): number {
  if (PARAMETERS[key].whole || value === 0) return 0;
  return isInDecibels(key) ? 1 : 2 - Math.floor(Math.log10(Math.abs(value)));
}

/** An interval's ends as short numbers that lie inside it. A narrow one keeps more digits. */
export function roundInwards(key: NumericKey, [from, to]: [number, number]): [number, number] {
  for (let extra = 0; extra <= MAX_EXTRA_DIGITS; extra++) {
    const round = (value: number, direction: (value: number) => number) => {
      const places = usualPlaces(key, value) + extra;
      // Adding 0 turns −0 into 0.
      return shiftDecimal(direction(shiftDecimal(value, places)), -places) + 0;
    };
    const [low, high] = [round(from, Math.ceil), round(to, Math.floor)];
    if (low < high) return [low, high];
  }
  return [from, to];
}
