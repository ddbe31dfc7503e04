import { createRandom } from "../../src/core/math/random/generator.ts";
import { readSurvey } from "../../src/core/survey/read/read-survey.ts";
import { neighbourStatistics } from "../../src/core/survey/statistics/neighbours.ts";
import { boundingBox } from "../../src/core/survey/survey.ts";

const SPACING_M = 5;

/** Random points as a file of UTM coordinates, to the centimetre. */
function fileOf(count) {
  const random = createRandom(1);
  const from = (origin) => (origin + SPACING_M * Math.sqrt(count) * random()).toFixed(2);
  const rows = Array.from({ length: count }, () => `${from(500_000)},${from(4_000_000)}`);
  return `Easting,Northing\n${rows.join("\n")}\n`;
}

export function load({ count }) {
  const text = fileOf(count);
  const started = performance.now();
  const survey = readSurvey(text);
  const readSeconds = (performance.now() - started) / 1000;
  const statistics = neighbourStatistics(survey, boundingBox(survey));
  const seconds = (performance.now() - started) / 1000;
  return { seconds, readSeconds, ...statistics };
}
