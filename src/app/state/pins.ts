import { freeName, MAX_PINS, tidyName, type Pin } from "../../core/document/pins.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { withRequirementOf } from "../../core/scenario/presets.ts";
import { useDocument } from "./document-store.ts";

export function usePins(): readonly Pin[] {
  return useDocument((document) => document.pins);
}

/** Pins the scenario as it stands, unless every place is taken. */
export function addPin(name: string): void {
  const { pins, scenario } = useDocument.getState();
  if (pins.length >= MAX_PINS) return;
  useDocument.setState({ pins: [...pins, { name: freeName(name, pins), scenario }] });
}

/** An empty name leaves the old one. */
export function renamePin(index: number, name: string): void {
  const { pins } = useDocument.getState();
  const pin = pins[index];
  if (!pin || ["", pin.name].includes(tidyName(name))) return;
  const renamed = { ...pin, name: freeName(name, pins.toSpliced(index, 1)) };
  useDocument.setState({ pins: pins.with(index, renamed) });
}

export function removePin(index: number): void {
  useDocument.setState(({ pins }) => ({ pins: pins.toSpliced(index, 1) }));
}

/** A pin's scenario under the current requirement and its metric. */
export function judgedLike(current: Scenario, pinned: Scenario): Scenario {
  return { ...withRequirementOf(current, pinned), metric: current.metric };
}

/** Puts a pin's scenario back into the sliders. The requirement stays, as pins are judged by it. */
export function loadPin(pin: Pin): void {
  useDocument.setState(({ scenario }) => ({ scenario: judgedLike(scenario, pin.scenario) }));
}
