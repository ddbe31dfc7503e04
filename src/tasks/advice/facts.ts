import { scatterersInCell } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { RESULT_FORMULAS } from "../../core/studies/coverage/result-formulas.ts";

/** The results that are quick whatever the model. */
export interface Facts {
  snrDb: number;
  rangeCellM: number;
  /** The mean number. */
  scatterersInCell: number;
  j: number;
}

export function facts(scenario: Scenario): Facts {
  return {
    snrDb: RESULT_FORMULAS.snrDb(scenario),
    rangeCellM: RESULT_FORMULAS.rangeCellM(scenario),
    scatterersInCell: scatterersInCell(scenario),
    j: RESULT_FORMULAS.j(scenario),
  };
}
