import { expect, test } from "vitest";
import { readScene } from "../../../../core/fdtd/read-scene.ts";
import { echo } from "../../../../core/index.ts";
import { liveRanges } from "../../../../core/studies/waves/live-ranges.ts";
import { describeProfile, peaksOf } from "./profile-words.ts";

const post = (x, y) => ({ x, y, radiusM: 0.15, permittivity: "conductor" });

async function hear(input) {
  const scene = readScene({ sizeM: 6, cellsPerWavelength: 16, bandwidthHz: 3e8, ...input });
  const { rangesM, echoWidthM } = await echo({ ...scene, rangesM: liveRanges(scene) });
  const peaks = peaksOf(scene, rangesM, echoWidthM);
  return { places: peaks.map(({ rangeM }) => rangeM), words: describeProfile(scene, peaks) };
}

test("posts are heard beside a far stronger wall", async () => {
  const walls = [{ from: [-2.7, -2.5], to: [-2.7, 2.5] }];
  const { places, words } = await hear({ scatterers: [post(1.2, 0.9), post(1.6, -1.2)], walls });
  console.log(places, words);
  for (const faceM of [1.35, 1.85, 2.65])
    expect(places.some((rangeM) => Math.abs(rangeM - faceM) < 0.15)).toBe(true);
  expect(Math.max(...places)).toBeLessThan(4.24);
});

test("an echo from where there is no body is called a bounce", () => {
  const scene = readScene({ sizeM: 6, bandwidthHz: 3e8, scatterers: [post(1.2, 0.9)] });
  const peaks = [1.35, 3].map((rangeM) => ({ rangeM, widthM: 1 }));
  expect(describeProfile(scene, peaks)).toMatch(/No body faces the radar at 3\sm: .*bounced/);
});

test("a narrow band does not move an echo outwards", async () => {
  const { places, words } = await hear({ scatterers: [post(1.2, 0.9)], bandwidthHz: 5e7 });
  expect(places).toEqual([expect.closeTo(1.35, 1)]);
  expect(words).toContain("its top lies beyond the echo");
});
