import { ClutterscopeError } from "../errors.ts";
import { badValue, checkKeys, isRecord, quote } from "../scenario/check-value.ts";
import { changedKeys } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { cachedPacker, unpackJson } from "./packed-json.ts";
import { freeName, MAX_PIN_NAME_LENGTH, MAX_PINS, tidyName, type Pin } from "./pins.ts";

/** Four pins with every key changed take under a tenth of this. */
export const MAX_PINS_BYTES = 100_000;

/** Enough to find four good pins among bad ones, without a notice that fills the page. */
const MAX_ENTRIES_READ = 2 * MAX_PINS;

const PIN_KEYS = ["name", "scenario"];

export function pinsToJson(pins: readonly Pin[]): unknown[] {
  return pins.map(({ name, scenario }) => ({
    name,
    scenario: Object.fromEntries(changedKeys(scenario).map((key) => [key, scenario[key]])),
  }));
}

export const writePins = cachedPacker(pinsToJson);

function checkPin(entry: unknown): Pin {
  if (!isRecord(entry)) throw badValue("It", entry, "an object with a name and a scenario");
  checkKeys(entry, PIN_KEYS);
  const { name, scenario } = entry;
  if (typeof name !== "string" || tidyName(name) === "")
    throw badValue("name", name ?? "", "text that is not empty");
  return { name, scenario: resolveScenario(scenario) };
}

function titleOf(entry: unknown, index: number): string {
  const name = isRecord(entry) && typeof entry.name === "string" ? tidyName(entry.name) : "";
  return name === "" ? `pin ${index + 1}` : `pin ${index + 1}, ${quote(name)},`;
}

/** The good pins in a list. Each bad one is reported. Throws if there is no list at all. */
export function checkPins(entries: unknown, report: (problem: ClutterscopeError) => void): Pin[] {
  if (!Array.isArray(entries)) throw badValue("pins", entries, "a list of pinned scenarios");
  const complain = (message: string) => report(new ClutterscopeError("bad-value", message, "pins"));

  const pins: Pin[] = [];
  for (const [index, entry] of (entries as unknown[]).entries()) {
    if (pins.length === MAX_PINS || index === MAX_ENTRIES_READ) {
      complain(
        `pins lists ${entries.length} scenarios, but may hold ${MAX_PINS}. Those from pin ${index + 1} on are left out.`,
      );
      break;
    }
    try {
      const { name, scenario } = checkPin(entry);
      pins.push({ name: freeName(name, pins), scenario });
      if (tidyName(name).length > MAX_PIN_NAME_LENGTH)
        complain(
          `In pins, the name of pin ${index + 1} is cut to ${MAX_PIN_NAME_LENGTH} characters.`,
        );
    } catch (error) {
      if (!(error instanceof ClutterscopeError)) throw error;
      complain(`In pins, ${titleOf(entry, index)} is left out. ${error.message}`);
    }
  }
  return pins;
}

export function readPins(text: string, report: (problem: ClutterscopeError) => void): Pin[] {
  return checkPins(unpackJson("pins", text, MAX_PINS_BYTES), report);
}
