import { expect, it } from "vitest";
import { changeScenario, useDocument } from "./document-store.ts";
import { beginDrag, endDrag } from "./gesture-store.ts";

function rangesInDrag(...radiiM) {
  beginDrag();
  const ranges = radiiM.map((farFieldM) => {
    changeScenario({ farFieldM });
    return useDocument.getState().scenario.targetRangeM;
  });
  endDrag();
  return ranges;
}

it("lets a pushed target back within one drag of the far field, but not in the next", () => {
  expect(rangesInDrag(30, 20, 3, 25)).toEqual([30, 20, 10, 25]);
  expect(rangesInDrag(3)).toEqual([25]);
});
