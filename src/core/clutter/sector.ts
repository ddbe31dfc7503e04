/** The ground between two ranges, up to `halfAngle` radians on either side of the heading. */
export interface Sector {
  innerM: number;
  outerM: number;
  halfAngle: number;
}

export function sectorAreaM2({ innerM, outerM, halfAngle }: Sector): number {
  return halfAngle * Math.max(0, outerM - innerM) * (outerM + innerM);
}

/** The range that has a given share of a ring's area inside it. */
export function rangeAtShare(innerM: number, outerM: number, share: number): number {
  return Math.sqrt(innerM * innerM + share * (outerM - innerM) * (outerM + innerM));
}

/** A sector that holds all the ground within `marginM` of this one. */
export function widened({ innerM, outerM, halfAngle }: Sector, marginM: number): Sector {
  const spill = innerM > marginM ? Math.asin(marginM / innerM) : Math.PI;
  return {
    innerM: Math.max(0, innerM - marginM),
    outerM: outerM + marginM,
    halfAngle: Math.min(Math.PI, halfAngle + spill),
  };
}

/** The same direction from −π to π, for a bearing that is less than a turn outside that. */
export function offHeading(bearing: number): number {
  if (bearing > Math.PI) return bearing - 2 * Math.PI;
  return bearing < -Math.PI ? bearing + 2 * Math.PI : bearing;
}
