import { BrickWall, CircleDot, Fence, RadioTower, SquareDashed, Waypoints } from "lucide-react";
import { useMemo } from "react";
import { create } from "zustand";
import { planProblems, type Plan } from "../../../../core/plan/plan.ts";
import { formatMetres, formatQuantity } from "../../../../core/quantity/format.ts";
import { MAX_COORDINATE_M, type Survey } from "../../../../core/survey/survey.ts";
import { isLine, lengthOf, sidesOf, type Shape } from "../../../plot/draw/shapes.ts";
import type { Sheet, TypedLimits } from "../../../plot/draw/sheet.ts";
import { distance } from "../../../plot/draw/snap.ts";
import type { Box } from "../../../plot/viewport.ts";
import { useDocument, useScenario } from "../../../state/document-store.ts";
import { changePlan, changeSurveyPoints, usePlan } from "../../../state/plan.ts";
import { shownSurvey, useSamples } from "../../../state/shown-survey.ts";
import { holdFrame, useFrame } from "../frame.ts";
import { planLists, withItem, without } from "./plan-shapes.ts";
import { scattererList, withoutScatterer, withScatterer } from "./scatterers.ts";

/** The loss of the next wall, which is the last one chosen. */
export const useNewWall = create(() => ({ lossDb: 6 }));

const TYPED: TypedLimits = {
  box: [-MAX_COORDINATE_M, -MAX_COORDINATE_M, MAX_COORDINATE_M, MAX_COORDINATE_M],
  size: { min: 0.0005, max: 50 },
};

const TOOLS: Sheet["tools"] = {
  radar: {
    ...{ kind: "radar", form: "aimed", size: 0, label: "Radar", icon: RadioTower },
    hint: "Press to add a radar; drag to aim it.",
  },
  area: {
    ...{ kind: "zone", form: "area", size: 0, label: "Area to watch", icon: SquareDashed },
    hint: "Drag out a room, or press at each corner of the area.",
  },
  fence: {
    ...{ kind: "zone", form: "path", size: 0, label: "Line to watch", icon: Fence },
    hint: "Press at each corner of the fence, or drag out a straight one.",
  },
  wall: {
    ...{ kind: "wall", form: "segment", size: 0, label: "Wall", icon: BrickWall },
    hint: "Drag out a wall, or press at each of its ends.",
  },
  mount: {
    ...{ kind: "mount", form: "path", size: 0, label: "Mounting line", icon: Waypoints },
    hint: "Draw where radars may stand, corner by corner.",
  },
  scatterer: {
    ...{ kind: "scatterer", form: "circle", size: 0.2, label: "Scatterer", icon: CircleDot },
    hint: "Press to add a trunk or a piece of furniture; drag to size it.",
  },
};

function measure(shape: Shape): string {
  if (shape.form === "aimed") return `heading ${formatQuantity(shape.headingDeg ?? 0, "°")}`;
  if (!isLine(shape)) return `${formatMetres(2 * shape.size)} wide`;
  const sides = sidesOf(shape).map((side) => formatMetres(distance(...side)));
  if (sides.length === 1) return sides.join();
  if (sides.length <= 4) return `sides ${sides.join(", ")}`;
  return `${formatMetres(lengthOf(shape))} in all`;
}

export interface Drawn {
  plan: Plan;
  survey: Survey;
  /** The width of a scatterer that has none of its own. */
  usualWidthM: number;
  box: Box;
}

/** A site as the drawing tools see it. */
export function sheetOf(drawn: Drawn): Sheet {
  const { plan, survey, usualWidthM, box } = drawn;
  const { radar, ...lines } = planLists(plan);

  function change(next: Partial<Drawn>): Sheet {
    holdFrame(() => {
      if (next.survey) changeSurveyPoints(next.survey);
      if (next.plan) changePlan(next.plan);
    });
    return sheetOf({ ...drawn, ...next });
  }

  return {
    box,
    typed: TYPED,
    lists: { radar, scatterer: scattererList(survey, usualWidthM), ...lines },
    tools: TOOLS,
    measure,
    detail: ({ kind, index }) =>
      kind === "wall" ? `loss ${plan.walls[index]?.lossDb} dB` : undefined,
    check(item) {
      if (item.kind === "scatterer" || item.kind === "radar") return undefined;
      const problems = planProblems(withItem(plan, item, 0));
      // A plan may come with problems, and they must not block the edits that mend them.
      const known = problems.length > 0 ? planProblems(plan) : [];
      if (problems.length <= known.length) return undefined;
      return problems.find((problem) => !known.includes(problem));
    },
    save: (item) =>
      item.kind === "scatterer"
        ? change({ survey: withScatterer(survey, item, usualWidthM) })
        : change({ plan: withItem(plan, item, useNewWall.getState().lossDb) }),
    remove: (item) =>
      item.kind === "scatterer"
        ? change({ survey: withoutScatterer(survey, item.index) })
        : change({ plan: without(plan, item) }),
  };
}

const NONE = new Float64Array();
export const BLANK_SURVEY: Survey = {
  name: "Drawn by hand",
  x: NONE,
  y: NONE,
  rcsM2: null,
  notes: [],
};

/** The sheet of the site on show, in the part of it that the map shows. */
export function usePlanSheet(): Sheet {
  const samples = useSamples();
  const survey = useDocument((document) => shownSurvey(document, samples)) ?? BLANK_SURVEY;
  const plan = usePlan();
  const usualWidthM = useScenario().clutterWidthM;
  const box = useFrame((frame) => frame.shown);
  return useMemo(
    () => sheetOf({ plan, survey, usualWidthM, box }),
    [plan, survey, usualWidthM, box],
  );
}
