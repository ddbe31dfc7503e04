import { expect, test } from "vitest";
import { DEFAULT_DOCUMENT } from "../../core/document/document.ts";
import { readFragment, writeFragment } from "../../core/document/link.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { planProblems } from "../../core/plan/plan.ts";
import { planResult } from "../../core/studies/plan/plan-result.ts";
import { siteExamples } from "./examples.ts";

const [office, fence, forest] = siteExamples();

// The shares are the planner's own, held so that each example keeps its blind spots.
test.each([
  { example: office, share: 0.919 },
  { example: fence, share: 0.823 },
  { example: forest, share: 0.87 },
])("$example.title is mostly covered, with no warning", ({ example, share }) => {
  const { coveredShare, warnings } = runToEnd(planResult(example));
  expect(planProblems(example.plan)).toEqual([]);
  expect(warnings).toEqual([]);
  expect(coveredShare).toBeCloseTo(share, 2);
});

test.each([office, fence, forest])("$title travels whole in a link, labelled", (example) => {
  const { scenario, survey, plan } = example;
  const fragment = writeFragment({ ...DEFAULT_DOCUMENT, scenario, survey, plan });
  const { document, problems } = readFragment(fragment);
  expect(problems).toEqual([]);
  expect(document).toMatchObject({ scenario, survey, plan });
  expect(survey.name).toMatch(/^Generated/);
});
