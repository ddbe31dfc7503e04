import { expect, test } from "vitest";
import { RINGS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import { freeSpacePathGain } from "../../../../core/studies/waves/path-gain-fit.ts";
import { pathGainData } from "./path-gain-data.ts";
import { whatToNotice } from "./path-gain-card.tsx";

const CLUTTER = [{ permittivity: 7.1 }];

function ringsFallingAs(exponent) {
  return RINGS_M.map((rangeM) => {
    const powerRatio = (rangeM / 3) ** (1 - exponent);
    return { rangeM, powerRatio, pathGain: freeSpacePathGain(rangeM) * powerRatio ** 2 };
  });
}

test.each([
  ["Free space, q = 1", 1],
  ["q = 2", 2],
  ["Fit", 1.4],
])("the line %s passes through rings that obey its law", (name, exponent) => {
  const { lines, dots } = pathGainData(ringsFallingAs(exponent), exponent);
  const line = lines.find((candidate) => candidate.name === name);
  expect(line.points).toEqual(dots[0].points.map(([x, y]) => [x, expect.closeTo(y, 9)]));
});

test("the sentence follows the numbers", () => {
  expect(whatToNotice(CLUTTER, ringsFallingAs(2), 2)).toMatch(/faster.*9\.75\sm.*10\sdB below/);
  expect(whatToNotice(CLUTTER, ringsFallingAs(0.5), 0.5)).toMatch(/more slowly.*5\.1\sdB above/);
  expect(whatToNotice(CLUTTER, ringsFallingAs(1.05), 1.05)).toMatch(/much as it does/);
  expect(whatToNotice(CLUTTER, [{ rangeM: 3, powerRatio: 2 }], 1)).toMatch(/shift its level/);
  expect(whatToNotice([{ permittivity: 1 }], ringsFallingAs(1), 1)).toMatch(/this is free space/);
});
