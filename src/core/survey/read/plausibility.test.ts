import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { attemptSurvey, readSurvey } from "./read-survey.ts";

const file = (name) =>
  readFileSync(new URL(`../../../../fixtures/inputs/${name}.csv`, import.meta.url), "utf8");
const notesOf = (text, options?) => readSurvey(text, options).notes.join(" ");
const retitled = (name, header) => file(name).replace(/.*/, header);

function meanNearest({ x, y }) {
  const nearest = x.map((_, i) =>
    Math.min(...x.map((_, j) => (i === j ? Infinity : Math.hypot(x[i] - x[j], y[i] - y[j])))),
  );
  return nearest.reduce((sum, distance) => sum + distance) / x.length;
}

test.each([
  ["wkt-points", 12, 8.7827, "column 1"],
  ["azimuth-distance", 12, 4.9745, "clockwise from north"],
  ["range-bearing-units", 12, 4.9745, "clockwise from north"],
  ["r-sf-geometry", 12, 8.7827, "column 4"],
  ["stray-utm", 12, 8.7827, "line 14"],
  ["xy-degrees-town", 13, 779.1229, "but kept: line 14"],
  ["feet-beside-latlong", 12, 8.7897, "3.28 times"],
  ["forestgeo-px-py", 12, 8.7827, ""],
  ["neon-stems", 12, 5.0094, "itcEasting"],
  ["latlon-one-cell", 12, 8.7897, "projected"],
  ["no-data-code", 12, 8.7827, "line 14"],
  ["mixed-decimals", 12, 8.7827, "as decimals"],
])("%s", (name, count, nearestM, words) => {
  const survey = readSurvey(file(name));
  expect(survey.x).toHaveLength(count);
  expect(meanNearest(survey) / nearestM).toBeCloseTo(1, 4);
  expect(survey.notes.join()).toContain(words);

  const { chosen } = attemptSurvey(file(name)).table;
  expect(readSurvey(file(name), chosen).x).toEqual(survey.x);
});

describe("advice that can be followed", () => {
  test.each([
    ["stray-sign", "line 8", 9.0767],
    ["degrees-and-zero-row", "line 7", 8.7897],
  ])("%s names its line, which can be skipped", (name, line, nearestM) => {
    expect(attemptSurvey(file(name))).toMatchObject({ badRows: 1 });
    expect(() => readSurvey(file(name))).toThrow(line);
    expect(meanNearest(readSurvey(file(name), { skipBadRows: true }))).toBeCloseTo(nearestM, 3);
  });

  test("feet that were chosen as metres", () => {
    const text = file("feet-beside-latlong");
    expect(notesOf(text, { x: "x", y: "y" })).toContain("as if in feet");
    expect(notesOf(text, { x: "x", y: "y", units: "ft" })).not.toContain("times");
  });

  test("a grid whose x is north is swapped, unless it was chosen", () => {
    const { x, y } = readSurvey(file("x-is-north"));
    expect([x[0], y[0]]).toEqual([30, 20]);
    expect(notesOf(file("x-is-north"), { x: 4, y: 5 })).toContain("Swap");
    expect(notesOf(file("x-is-north"), { x: 5, y: 4 })).toBe("");
  });

  test.each(["", "Breitengrad;Längengrad\n"])("the latitude comes first under %j", (header) => {
    const text = `${header}48,1001;11,5001\n48,1003;11,5004\n48,1002;11,5009`;
    const { chosen } = attemptSurvey(text).table;
    expect(chosen).toMatchObject({ x: 2, y: 1, units: "degrees" });
    expect(notesOf(text, chosen)).toContain("48.100200° N");
  });

  test("columns that name other things are asked about, and all are listed", () => {
    expect(attemptSurvey(file("no-coordinates"))).toMatchObject({ ambiguous: true });
    expect(() => readSurvey(file("forestgeo-px-py"), { x: "?" })).toThrow('17 "DBH"');
  });
});

test.each([
  ["azimuth,distance\n90,10", 10, 0],
  ["Dist (ft),Azimuth (gon)\n10,200", 0, -3.048],
  ["SUBP,AZIMUTH,DIST\n1,270,10", -3.048, 0],
  ["range;bearing\n2;30°00'00", 1, Math.sqrt(3)],
])("the polar position %j", (text, east, north) => {
  const { x, y } = readSurvey(text);
  expect(x[0]).toBeCloseTo(east, 9);
  expect(y[0]).toBeCloseTo(north, 9);
});

test.each([
  [file("neon-stems"), { x: "easting", y: "northing" }, "12 rows share 2 positions"],
  [file("neon-stems"), { x: "stemDistance", y: "stemAzimuth" }, "2 plots or stations"],
  [retitled("stray-utm", "id,x,y,a,b,height_ft"), {}, "is in feet"],
  [file("no-data-code").replace(/(\d+)\.(\d+)/g, "0.0$1$2"), {}, "unusually dense"],
  [file("xy-degrees-town"), { units: "m" }, "could be longitude and latitude"],
  [file("no-coordinates"), { x: "dbh", y: "girth" }, "name other things"],
  ["x,y,gx,gy\n1,2,1,2\n5,9,45,29\n8,4,88,64", {}, '"gx" and "gy" were read'],
])("a doubtful reading %# has a note", (text, options, words) => {
  expect(notesOf(text, options)).toContain(words);
});
