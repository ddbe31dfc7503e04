import type { Scenario } from "./parameters.ts";

export interface Preset {
  /** Its word in a link, which never changes. */
  id: string;
  name: string;
  /** Where its figures come from. */
  note: string;
  /** For a real radar: the design in a line, and what is assumed of the target and its surroundings. */
  summary?: string;
  assumed?: string;
  /** What differs from the defaults. */
  scenario: Partial<Scenario>;
}
