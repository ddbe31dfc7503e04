import { X } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../../../core/errors.ts";
import { withOutlineWalls, withOutlineZone } from "../../../../core/plan/from-outlines.ts";
import { EMPTY_PLAN, planProblems, type Plan } from "../../../../core/plan/plan.ts";
import type { Outline } from "../../../../core/survey/read/options.ts";
import type { Origin, Survey } from "../../../../core/survey/survey.ts";
import { useDocument } from "../../../state/document-store.ts";
import { changePlan, currentPlan } from "../../../state/plan.ts";
import { showParts } from "../../../state/site.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { dismissOffer, type Offer } from "./import-store.ts";

/** A file says nothing of its walls' loss. This is about that of a light partition. */
const WALL_LOSS_DB = 6;
const MAX_LISTED = 100;

type Change = (plan: Plan, origin?: Origin) => Plan;

/** A site with no scatterers yet, whose origin is the first vertex of a file in degrees. */
function blankSite({ name, outlines: [first] }: Offer): Survey {
  const blank = { name, x: new Float64Array(), y: new Float64Array(), rcsM2: null, notes: [] };
  if (!first?.inDegrees) return blank;
  const [longitude, latitudeDeg] = first.points[0] ?? [0, 0];
  const longitudeDeg = longitude - 360 * Math.round(longitude / 360);
  return { ...blank, origin: { longitudeDeg, latitudeDeg } };
}

/** Whether a file's outlines can be laid over a survey: both came in degrees, or neither did. */
function sharesFrame({ outlines }: Offer, survey: Survey | null): survey is Survey {
  return survey !== null && outlines[0]?.inDegrees === (survey.origin !== undefined);
}

/** Changes the plan, or says why not and leaves it as it was. */
function apply(offer: Offer, change: Change): string | undefined {
  const { survey } = useDocument.getState();
  const site = sharesFrame(offer, survey) ? survey : blankSite(offer);
  const before = site === survey ? currentPlan() : EMPTY_PLAN;
  try {
    const plan = change(before, site.origin);
    const known = planProblems(before);
    const problem = planProblems(plan).find((each) => !known.includes(each));
    if (problem) return problem;
    if (site === survey) changePlan(plan);
    else showParts({ survey: site, plan });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** A file's lines and polygons, each of which one click makes walls or the zone. */
export function OutlineOffer({ offer }: { offer: Offer }) {
  const { name, outlines, hasPoints } = offer;
  const survey = useDocument((document) => document.survey);
  const [problem, setProblem] = useState<string>();
  const addWalls = (chosen: Outline[]) =>
    setProblem(
      apply(offer, (plan, origin) => withOutlineWalls(plan, chosen, WALL_LOSS_DB, origin)),
    );
  const setZone = (outline: Outline) =>
    setProblem(apply(offer, (plan, origin) => withOutlineZone(plan, outline, origin)));

  return (
    <section
      aria-label="Lines and polygons"
      className="flex flex-col gap-2 border-t border-line pt-3"
    >
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <h3 className="text-[13px] font-medium wrap-anywhere">Lines and polygons in {name}</h3>
          <Caption>
            {!hasPoints && "The file has no points, so it adds no scatterers. "}
            Walls start with a loss of {WALL_LOSS_DB} dB.
            {survey &&
              !sharesFrame(offer, survey) &&
              " Only one of this file and the open site is in degrees, so using these starts a new site."}
            {outlines.length > MAX_LISTED && ` The first ${MAX_LISTED} are listed.`}
          </Caption>
        </div>
        <IconButton
          small
          look="quiet"
          icon={X}
          label="Dismiss the lines and polygons"
          onClick={dismissOffer}
        />
      </div>
      <ul className="flex max-h-40 max-w-xl flex-col gap-1 overflow-y-auto">
        {outlines.slice(0, MAX_LISTED).map((outline, index) => (
          <li key={index} className="flex items-center gap-1.5 text-[13px]">
            <span className="min-w-0 flex-1 truncate">{outline.name}</span>
            <Button small onClick={() => addWalls([outline])}>
              Add as walls
            </Button>
            <Button small onClick={() => setZone(outline)}>
              Use as the zone
            </Button>
          </li>
        ))}
      </ul>
      {outlines.length > 1 && (
        <Button small className="self-start" onClick={() => addWalls(outlines)}>
          Add all {outlines.length.toLocaleString("en")} as walls
        </Button>
      )}
      {problem && (
        <Notice tone="error">
          <p className="wrap-anywhere">The plan was kept as it was. {problem}</p>
        </Notice>
      )}
    </section>
  );
}
