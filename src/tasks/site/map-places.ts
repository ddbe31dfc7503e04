import { clamp } from "../../core/math/spacing.ts";
import { lnAntennaGain } from "../../core/radar/antenna.ts";
import { headingRadians, type SiteRequest } from "../../core/studies/site/request.ts";

/** A tall, thin window gets cells that are taller than they are wide. */
const MAX_ROWS_PER_COLUMN = 3;

/** The centres of a map's cells as the radar sees them, row by row from the lowest y. */
export interface MapPlaces {
  rows: number;
  /** The longer side of a cell. */
  cellM: number;
  rangesM: Float64Array;
  /** ln G(θ_t), which is −∞ where the antenna is blind. */
  lnGains: Float64Array;
}

export function mapPlaces({ window, radar, scenario }: SiteRequest, columns: number): MapPlaces {
  const [x0, y0, x1, y1] = window;
  const aspect = (y1 - y0) / (x1 - x0) || 0;
  const rows = clamp(Math.round(columns * aspect), 1, MAX_ROWS_PER_COLUMN * columns);
  const [widthM, heightM] = [(x1 - x0) / columns, (y1 - y0) / rows];
  const heading = headingRadians(radar);
  const lnBeam = lnAntennaGain(scenario);

  const rangesM = new Float64Array(rows * columns);
  const lnGains = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const dy = y0 + (row + 0.5) * heightM - radar.y;
    for (let column = 0; column < columns; column++) {
      const dx = x0 + (column + 0.5) * widthM - radar.x;
      rangesM[row * columns + column] = Math.sqrt(dx * dx + dy * dy);
      lnGains[row * columns + column] = lnBeam(Math.atan2(dy, dx) - heading);
    }
  }
  return { rows, cellM: Math.max(widthM, heightM), rangesM, lnGains };
}
