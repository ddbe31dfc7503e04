import { expect, it } from "vitest";
import { folderLoops } from "./folder-loops.js";

it("finds a loop between deep siblings, though no file is in a loop", () => {
  const imports = [
    ["src/a/b/one/x.ts", "src/a/b/two/deep/y.ts"],
    ["src/a/b/two/z.ts", "src/a/b/three/w.ts"],
    ["src/a/b/three/v.ts", "src/a/b/one/u.ts"],
  ];
  expect(folderLoops(imports)).toEqual([imports.map((pair) => pair.join(" → "))]);
  expect(folderLoops(imports.slice(1))).toEqual([]);
});

it("lets a folder and the files beside it import each other", () => {
  const imports = [
    ["src/view/view.ts", "src/view/part/card.ts"],
    ["src/view/part/card.ts", "src/view/store.ts"],
  ];
  expect(folderLoops(imports)).toEqual([]);
});
