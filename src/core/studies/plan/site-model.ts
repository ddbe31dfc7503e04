import { memoiseOn } from "../../math/memoise.ts";
import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { toRadians } from "../../math/units.ts";
import { lnAntennaGain } from "../../radar/antenna.ts";
import { heightGapM, isOutOfReach, lnElevationGain, slantRangeM } from "../../radar/mount.ts";
import { MAX_RATE_FACTOR, requirementOf } from "../../scenario/requirement.ts";
import type { Placement } from "../../survey/survey.ts";
import { headingRadians } from "../site/request.ts";
import { lnSnrByRange, outlookFrom } from "./cells.ts";
import { coverageReceiver } from "./coverage-receiver.ts";
import { detectionReceiver } from "./detection-receiver.ts";
import type { Limit } from "./limits.ts";
import type { Precision } from "./receiver.ts";
import type { PlanRequest } from "./request.ts";

/** One radar and one place. */
export interface Sight {
  /** The scenario's metric. NaN if it is too costly to find. */
  value: number;
  /** With no target there. Null for P_DC. */
  falseAlarmRate: number | null;
  /** Whether the value counts towards the map and the share. It does not among too many false alarms. */
  counts: boolean;
  /** What most keeps the place from being covered by this radar. Null if it is covered. */
  limit: Limit | null;
  /** Roughly the ln of the echo over what is needed. It ranks radars that all fail. */
  lnMargin: number;
}

export interface RadarView {
  at: (x: number, y: number) => Sight;
}

export interface SiteModel {
  /** The least value that covers a place. */
  required: number;
  /** Views from one position share their echoes and shadows, so another heading costs little. */
  viewFrom: (radar: Placement) => RadarView;
  /** Does, with pauses, the slow work for places up to a ground distance away. `at` does it otherwise. */
  prepare: (farthestM: number) => Steps<void>;
}

/** However low the rate that a detector is set for, one cell may raise false alarms this often. */
const MIN_ALLOWED_RATE = 0.01;

/** A place outside the range limits ranks below one that the antenna is blind to, and that below any other. */
const LN_MARGIN = { range: -2e6, blind: -1e6 };

/** Keeps a target's echo finite, and its logarithm too. */
const LN_MAX_SNR = 200;

/** A quick reading finds no shadow for an echo that is this far below the noise, in nepers, without one. */
const FAINT_NEPERS = 5;

const POSITIONS_KEPT = 8;

/** The cause that costs most. */
function greatestLoss(beam: number, wall: number, shadow: number, clutter: number): Limit {
  const most = Math.max(beam, wall, shadow, clutter);
  if (most <= 0) return "noise";
  if (most === beam) return "beam";
  if (most === wall) return "wall";
  return most === shadow ? "shadow" : "clutter";
}

/** Ours: what a radar anywhere on the site makes of any place. It ignores the plan's own radars. */
export function createSiteModel(request: PlanRequest, precision: Precision = "quick"): SiteModel {
  const { scenario } = request;
  const { required } = requirementOf(scenario);
  const isPd = scenario.metric === "pd";
  const receiver = isPd
    ? detectionReceiver(request, precision)
    : coverageReceiver(scenario, precision);
  const allowedRate = Math.max(MIN_ALLOWED_RATE, MAX_RATE_FACTOR * scenario.falseAlarmRate);
  const gapM = heightGapM(scenario);
  const halfScan = toRadians(scenario.scanSectorDeg) / 2;
  const lnView = lnAntennaGain({ ...scenario, steeredElements: 1 });
  const lnElevation = lnElevationGain(scenario);
  const lnSnrAt = lnSnrByRange(scenario);
  // P_DC is measured against γ times the noise, and P_D gains from many looks.
  const lnFloor = Math.log(isPd ? 1 / scenario.looks : scenario.thresholdRatio);
  const lnFaint = precision === "quick" ? lnFloor - FAINT_NEPERS : -Infinity;
  const outlookAt = memoiseOn(
    ["x", "y"],
    (position: { x: number; y: number }) => outlookFrom(request, position, precision === "quick"),
    POSITIONS_KEPT,
  );
  const outOfRange: Sight = {
    value: 0,
    falseAlarmRate: isPd ? 0 : null,
    counts: true,
    limit: "range",
    lnMargin: LN_MARGIN.range,
  };

  function viewFrom(radar: Placement): RadarView {
    const outlook = outlookAt({ x: radar.x, y: radar.y });
    const heading = headingRadians(radar);

    function at(x: number, y: number): Sight {
      const dx = x - radar.x;
      const dy = y - radar.y;
      const groundM = Math.sqrt(dx * dx + dy * dy);
      const rangeM = slantRangeM(groundM, gapM);
      if (rangeM < scenario.farFieldM || isOutOfReach(scenario, rangeM)) return outOfRange;

      const turn = groundM === 0 ? 0 : Math.atan2(dy, dx) - heading;
      const offHeading = turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
      const scan = clamp(offHeading, -halfScan, halfScan);
      outlook.aim(heading + scan, Math.sin(offHeading - scan));

      const lnBeam = lnView(offHeading - scan);
      const lnOnAxis = Math.min(lnSnrAt(rangeM), LN_MAX_SNR);
      const lnWall = Math.log(outlook.wallGain(dx, dy));
      const lnUnshadowed = lnOnAxis + lnBeam + lnWall;
      const lnShadow = lnUnshadowed < lnFaint ? 0 : Math.log(outlook.shadowGain(dx, dy));
      const lnSnr = lnUnshadowed + lnShadow;
      const { value, falseAlarmRate, clutterLoss } = receiver.read(
        outlook,
        rangeM,
        Math.exp(lnSnr),
      );

      const counts = falseAlarmRate === null || falseAlarmRate <= allowedRate;
      const lnClutter = Math.log(clutterLoss);
      const lnMargin = Math.max(lnSnr - lnClutter - receiver.lnNeededSnr, LN_MARGIN.blind);
      const lnTilt = lnElevation?.(rangeM) ?? 0;
      let limit: Limit | null;
      if (counts && value >= required) limit = null;
      else if (lnBeam === -Infinity) limit = "beam";
      else if (lnOnAxis - lnTilt < receiver.lnNeededSnr) limit = "noise";
      else if (!counts && lnSnr >= receiver.lnNeededSnr) limit = "clutter";
      else limit = greatestLoss(-lnBeam - lnTilt, -lnWall, -lnShadow, lnClutter);
      return { value, falseAlarmRate, counts, limit, lnMargin };
    }

    return { at };
  }

  function* prepare(farthestM: number): Steps<void> {
    if (receiver.prepare) yield* receiver.prepare(slantRangeM(farthestM, gapM));
  }

  return { required, viewFrom, prepare };
}
