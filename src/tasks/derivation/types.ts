import type { Unit } from "../../core/quantity/field.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

/** The values that may take a simulation, and so are found once, before the rest. */
export interface Costly {
  pdc: number | null;
  clutterFactor: number | null;
}

/** A value by its natural logarithm, since it may be too large or small for a number. */
export interface Logarithm {
  ln: number;
}

/** A quantity that can stand in an equation. */
export interface Term {
  name: string;
  /** In TeX, as is the unit. */
  symbol: string;
  unit: string;
  value: (scenario: Scenario, costly: Costly) => number | Logarithm | null;
  /** The value as the rest of the page writes it, where the equation's form differs. */
  familiar?: (scenario: Scenario) => string;
  /** The unit in which the page shows it, if it does. */
  shownAs?: Unit;
}

export interface Equation {
  /**
   * The right-hand side in TeX, with `<name>` for a term and `*` for a product. There is none for a
   * value that is set, searched for or missing.
   */
  formula?: string;
  /** Where the paper has it. */
  source?: string;
  /** Whether it goes beyond the paper. */
  ours?: boolean;
  /** How the value is found, where putting numbers into the formula would not show it. */
  method?: "quadrature" | "transform" | "search" | "simulation";
  note?: string;
  /** Where we depart from the paper's print. */
  correction?: string;
}
