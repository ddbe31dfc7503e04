import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kmlOf, workbookOf, zipOf } from "../../../../fixtures/survey-files.ts";
import { surveyFromJson, surveyToJson } from "../../document/survey-json.ts";
import { attemptSurveyFile, readSurveyFile } from "./read-survey-file.ts";
import { attemptSurvey, readSurvey } from "./read-survey.ts";

const GEOJSON = readFileSync("fixtures/inputs/points.geojson", "utf8");
const PLACES = JSON.parse(GEOJSON).features.map(({ geometry }) => geometry.coordinates);
const point = (text) => `<Point><coordinates>${text}</coordinates></Point>`;
const POINTS = PLACES.map((place) => point(`${place},0`));
const FENCE = `<name>Fence</name><LineString><coordinates>${PLACES.slice(0, 3).join(" ")}</coordinates></LineString>`;
const KML = kmlOf(POINTS);
const GPX = `<gpx>${PLACES.map(([lon, lat]) => `<wpt lat="${lat}" lon="${lon}"/>`).join("")}</gpx>`;
const ROWS = [["lon", "lat"], ...PLACES];
const GRID = [
  [1000, 2000],
  [1010, 2000],
  [1000, 2030],
];

const feature = (coordinates, properties = {}, type = "Point") => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const collection = (features, crs?) =>
  JSON.stringify({
    type: "FeatureCollection",
    crs: crs && { type: "name", properties: { name: crs } },
    features,
  });
const grid = (crs?) =>
  collection(
    GRID.map((place) => feature(place)),
    crs,
  );
const messageOf = async (file, options?) => (await attemptSurveyFile(file, options)).error?.message;

const FILES = {
  GeoJSON: GEOJSON,
  "a multipoint": JSON.stringify({ type: "MultiPoint", coordinates: PLACES }),
  "a feature on each line": PLACES.map((place) => JSON.stringify(feature(place))).join("\n"),
  "properties named x and y": collection(
    PLACES.map((place, at) => feature(place, { x: at, y: at * at })),
  ),
  KML,
  "KML with prefixes": KML.replace(/<(\/?)(?=\w)/g, "<$1k:").replace("xmlns", "xmlns:k"),
  "KML with spaces": kmlOf(PLACES.map((place) => point(`\n ${place.join(", ")} `))),
  KMZ: zipOf({ "files/icon.png": "", "doc.kml": KML }),
  GPX,
  "GPX with decimal commas": GPX.replaceAll(".", ","),
  "a workbook": workbookOf({
    Notes: [["Plot 7"]],
    Trees: [["Survey"], [], ...ROWS.map((row) => [null, ...row])],
  }),
  "a workbook with each line in one cell": workbookOf({
    Trees: ROWS.map((row) => [row.join(";")]),
  }),
};

test.each(Object.keys(FILES))("%s gives the same twelve points", async (kind) => {
  const { x, y, origin, widthM } = await readSurveyFile(FILES[kind], { name: "misnamed.csv" });
  const nearest = (_, a) =>
    Math.min(...x.map((_, b) => (a === b ? Infinity : Math.hypot(x[a] - x[b], y[a] - y[b]))));
  expect(x).toHaveLength(12);
  expect(x.map(nearest).reduce((sum, each) => sum + each) / 12).toBeCloseTo(8.7897, 3);
  expect(origin.latitudeDeg).toBeCloseTo(32.7, 2);
  expect(widthM).toBeUndefined();
});

test("the origin survives being saved", () => {
  const survey = readSurvey(GEOJSON);
  expect(surveyFromJson(JSON.parse(JSON.stringify(surveyToJson(survey))))).toEqual(survey);
});

test.each(["KML", "KMZ", "GPX", "a workbook"])("readSurvey names the reader of %s", (kind) => {
  expect(() => readSurvey(FILES[kind])).toThrow("readSurveyFile");
});

describe("a projected crs", () => {
  test.each([
    ["urn:ogc:def:crs:EPSG::32614", 1],
    ["urn:ogc:def:crs:EPSG:6.6:2276", 1200 / 3937],
    ["EPSG:2223", 0.3048],
  ])("%s has its unit", (crs, scale) =>
    expect(readSurvey(grid(crs)).y[2]).toBeCloseTo(2030 * scale, 9),
  );

  test.each(["EPSG:9999", undefined])("%s is asked about", (crs) => {
    expect(attemptSurvey(grid(crs))).toMatchObject({ ambiguous: true });
    expect(readSurvey(grid(crs), { units: "ft" }).x[0]).toBeCloseTo(304.8, 9);
  });

  test("Web Mercator's metres are halved at 60° north", () => {
    const { x } = readSurvey(
      collection(
        [0, 100, 40].map((east) => feature([east, 8399737.89])),
        "EPSG:3857",
      ),
    );
    expect(x[1] - x[0]).toBeCloseTo(50.126, 2);
  });
});

test.each([
  [
    collection([...PLACES.map((place) => feature(place)), feature([null, 3])]),
    "In feature 13, the position",
  ],
  [kmlOf([...POINTS, point("-97,1,32,7")]), "In placemark 13, the position"],
  [kmlOf([...POINTS, point("west,32.7,0")]), "In placemark 13, the position"],
  [GPX.replace("</gpx>", '<wpt lat="32.7x" lon="-97.1"/></gpx>'), "In waypoint 13, the position"],
  [
    workbookOf({ A: [["x", "y", "rcs"], [1, 2, 1], [], [3, 4, { error: "#DIV/0!" }]] }),
    "In row 4, the RCS",
  ],
  [kmlOf([FENCE]), "has no points, only 1 line"],
  [KML.slice(0, -300), "not valid XML"],
  [GEOJSON.slice(0, -300), "not valid JSON"],
  [FILES.KMZ.slice(0, -30), "damaged"],
  [zipOf({ "trees.shp": "" }), "zipped shapefile"],
  [Uint8Array.of(0, 0, 0x27, 0x0a, 0), "is a shapefile"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "(.xls)"],
])("bad file %# is refused with its cause", async (file, cause) => {
  expect(await messageOf(file)).toContain(cause);
});

test("an archive is refused by the size that it lists", async () => {
  const archive = Buffer.from(
    zipOf({ "doc.kml": Array.from({ length: 1e5 }, (_, at) => at).join() }),
  );
  archive.writeUInt32LE(1.5e8, archive.indexOf("PK\x01\x02") + 24);
  expect(await messageOf(archive)).toContain("unpacks to 150 MB, past the limit");
});

test("lines and polygons are set aside, in metres or degrees", async () => {
  const { outlines } = attemptSurvey(
    collection([feature([[...GRID, GRID[0]]], { name: "<b>" }, "Polygon")], "EPSG:2223"),
  );
  expect(outlines).toMatchObject([{ name: "<b>", isClosed: true, inDegrees: false }]);
  expect(outlines[0].points).toEqual(GRID.map(([x, y]) => [x * 0.3048, y * 0.3048]));
  const mixed = await attemptSurveyFile(kmlOf([FENCE, ...POINTS]));
  expect(mixed.survey.x).toHaveLength(12);
  expect(mixed.outlines).toEqual([
    { name: "Fence", isClosed: false, inDegrees: true, points: PLACES.slice(0, 3) },
  ]);
});

test("a choice of sheets is asked for, and taken by name or number", async () => {
  const file = workbookOf({ North: ROWS, South: [["x", "y"], ...GRID] });
  expect(await attemptSurveyFile(file)).toMatchObject({
    ambiguous: true,
    sheets: { names: ["North", "South"] },
  });
  for (const sheet of ["south", 2, "2"])
    expect((await readSurveyFile(file, { sheet })).x).toHaveLength(3);
  expect(await messageOf(file, { sheet: "East" })).toContain('has no sheet "East"');
  expect(await messageOf(GEOJSON, { sheet: 1 })).toContain("not a workbook");
});

test("a typed 1.234 is a decimal, even beside decimal commas", async () => {
  const file = workbookOf({
    A: [
      ["x", "y"],
      [1.234, "2,5"],
      ["7,5", "3,5"],
    ],
  });
  expect([...(await readSurveyFile(file)).x]).toEqual([1.234, 7.5]);
});

describe("widths", () => {
  const table = (heading) => `x,y,${heading}\n0,0,20\n5,1,\n2,9,40`;

  test.each([
    ["dbh (cm)", undefined, 0.2],
    ["dbh_in", undefined, 0.508],
    ["dbh", "mm", 0.02],
  ])("%s is read in its unit", (heading, widthUnits, first) => {
    const { widthM } = readSurvey(table(heading), { width: 3, widthUnits });
    expect([...widthM]).toEqual([expect.closeTo(first, 12), NaN, expect.closeTo(2 * first, 12)]);
  });

  test("are never taken unasked, and are queried when implausible", () => {
    expect(readSurvey(table("dbh (cm)")).widthM).toBeUndefined();
    expect(() => readSurvey(table("dbh"), { width: "dbh" })).toThrow("Choose the unit");
    expect(readSurvey(table("dbh"), { width: "dbh", widthUnits: "m" }).notes.join()).toContain(
      "unusually wide",
    );
  });

  test("stay with their points when a bad row is skipped", () => {
    const file = collection(
      PLACES.map((place, at) => feature(place, { d: at === 1 ? -1 : at + 1 })),
    );
    const { widthM } = readSurvey(file, { width: "d", widthUnits: "cm", skipBadRows: true });
    expect([...widthM.slice(0, 2)]).toEqual([0.01, 0.03]);
  });
});

test("a damaged file of any format gives finite points or a ClutterscopeError", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(FILES)),
    edits,
    async (file, changes) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const { survey, error } = await attemptSurveyFile(bytes);
      if (survey) expect([...survey.x, ...survey.y].every(Number.isFinite)).toBe(true);
      else expect(error.name).toBe("ClutterscopeError");
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("any JSON in a feature gives a survey or a ClutterscopeError", () => {
  const type = fc.constantFrom("Point", "MultiPoint", "LineString", "Polygon", "MultiPolygon");
  const property = fc.property(
    fc.array(fc.tuple(fc.jsonValue(), fc.jsonValue(), type)),
    (parts) => {
      const { survey, error } = attemptSurvey(collection(parts.map((each) => feature(...each))));
      expect(survey?.name ?? error.name).toMatch(/^(?:The survey|ClutterscopeError)$/);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("the radars of an exported plan are never taken for scatterers", async () => {
  const features = [0, 1, 2].map((at) => ({
    type: "Feature",
    properties: { role: "radar", headingDeg: 0 },
    geometry: { type: "Point", coordinates: [8 + at / 1e4, 50 + at ** 2 / 1e4] },
  }));
  const text = JSON.stringify({ type: "FeatureCollection", features });
  await expect(readSurveyFile(text)).rejects.toThrow("is an exported plan");
});
