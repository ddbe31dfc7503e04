import { expect, test } from "vitest";
import { centredViewport } from "../viewport.ts";
import { freeCorner } from "./metre-scale.tsx";

test("the scale bar takes a corner where it hides no mark", () => {
  const cornerFor = (...marks) => freeCorner(centredViewport(400, 10), marks);
  expect(cornerFor([0, 0])).toMatchObject({ across: 0, down: 1 });
  expect(cornerFor([-4, -4.5])).toMatchObject({ across: 1, down: 1 });
  expect(cornerFor([-4, -4.5], [4, -4.5])).toMatchObject({ across: 0, down: 0 });
});
