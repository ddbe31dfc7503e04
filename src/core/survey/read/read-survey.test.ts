import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ClutterscopeError } from "../../errors.ts";
import { MAX_SURVEY_BYTES, MAX_SURVEY_POINTS } from "../survey.ts";
import { readSurvey } from "./read-survey.ts";

const plain = ({ x, y, rcsM2 }) => ({ x: [...x], y: [...y], rcs: rcsM2 && [...rcsM2] });
const read = (input, options?) => plain(readSurvey(input, options));
const TWO_POINTS = { x: [1.5, -3], y: [200.25, 4], rcs: null };

describe("files as people save them", () => {
  test.each([
    ["clean", "x,y\n1.5,200.25\n-3,4\n"],
    ["CRLF", "x,y\r\n1.5,200.25\r\n-3,4"],
    ["lone CR", "x,y\r1.5,200.25\r-3,4\r"],
    ["semicolons, decimal commas and a BOM", "\uFEFFx;y\n1,5;200,25\n-3;4"],
    ["Excel's hint", "sep=;\nx;y\n1,5;200,25\n-3;4"],
    ["tabs and decimal commas", "x\ty\n1,5\t200,25\n-3\t4"],
    ["tabs that line up", "x\t\ty\n1.5\t200.25\n-3\t\t\t4"],
    ["quoted decimal commas", '"x", "y"\n"1,5", "200,25"\n-3,4'],
    ["aligned columns", "  X (m)   Y (m)\n  -----   -----\n    1.5  200.25\n     -3       4"],
    ["aligned text", "Tree name   X (m)  Y (m)\nRed oak       1.5  200.25\nAsh            -3  4"],
    ["single spaces", "id X (m) Y (m)\n7 1.5 200.25\n8 -3 4"],
    ["spaces and decimal commas", "1,5 200,25\n-3,0 4,0"],
    ["commas and spaces", "1.5, 200.25\n-3, 4"],
    ["semicolons with no header", "1,5;200,25\n-3,0;4,0"],
    ["a Markdown table", "| x | y |\n|---|---|\n| 1.5 | 200.25 |\n| -3 | 4 |"],
    ["a Unicode minus and hard spaces", "x,y\n\u00a01.5\u00a0,200.25\n−3,+4e0"],
    ["hard spaces between columns", "x\u00a0y\n1.5\u00a0200.25\n-3\u00a04"],
    ["a title with numbers", "Plot,12,2020\nx, y positions\n\nx,y\n1.5,200.25\n-3,4"],
    ["a title and no header", "North wood in 2020\n1.5,200.25\n-3,4"],
    ["comments", "# a\nx,y\n// b\n1.5,200.25 # c\n% d\n-3,4\n# e"],
    ["a header in a comment", "# y x\n200.25 1.5\n4 -3"],
    ["a column called #", "#,y,x\n1,200.25,1.5\n2,4,-3"],
    ["blank rows and trailing delimiters", "\n,,\nx,y,\n1.5,200.25,\n,,\n \n-3,4,,\n\n"],
    ["write.csv", '"","x","y"\n"1",1.5,200.25\n"2",-3,4'],
    ["write.csv twice", '"","X","x","y"\n"1",1,1.5,200.25\n"2",2,-3,4'],
    ["write.table", '"x" "y"\n"5" 1.5 200.25\n"9" -3 4'],
    ["names that R has mended", "Y..m.,X..m.\n200.25,1.5\n4,-3"],
    ["any order and case", "ID,NORTHING,diameter_cm,Easting\n1,200.25,30,1.5\n2,4,31,-3"],
    ["names with more words", "posY,x_error,posX\n200.25,0.1,1.5\n4,0.1,-3"],
    ["a row of units", "y,x\n(m),(m)\n200.25,1.5\n4,-3"],
    ["a row with one unit", "id,x,y,z\n-,-,-,m\n1,1.5,200.25,0\n2,-3,4,0"],
    ["a code fence", "```csv\nx,y\n1.5,200.25\n-3,4\n```"],
    ["full-width digits", "x,y\n１．５,200.25\n-3,４"],
    ["two cells of several lines", 'a,b,x,y\n"c\nd","e\nf",1.5,200.25\n,,-3,4'],
    ["units in the cells", "x,y\n1.5 m,200.25 m\n-3m,4m"],
    ["a cell of several lines", 'note,x,y\n"a,\n""b""",1.5,200.25\n12" oak,-3,4'],
    ["a repeated header", "x,y\n1.5,200.25\nx,y\n-3,4"],
    ["unknown names", "V1,V2\n1.5,200.25\n-3,4"],
    ["labels and no header", "oak,1.5,200.25\nash,-3,4"],
    ["a total below", "id,x,y\n1,1.5,200.25\n2,-3,4\nTotal,-1.5,204.25"],
    ["each line in quotes", '"id,x,y"\n"""a"",1.5,200.25"\n"b,-3,4"\n'],
    ["numbers kept as text", `x,y\n'1.5',"=""200.25"""\n'-3,="4"`],
    ["Fortran's exponents", "1.5D+00 2.0025D+02\n-3.0D+00 4.0D+00"],
    ["points in brackets", "(1.5, 200.25),\n[-3, 4]"],
    ["grid directions", "E,N\n1.5 mE,200.25 mN\n-3mE,4mN"],
    ["a forest census", "tag,quadrat,gx,gy,dbh\n1,101,1.5,200.25,30\n2,102,-3,4,31"],
    ["text padded with zeros", "kind,x,y\noak\0\0,1.5,200.25\nash\0,-3,4"],
    ["WKT", "id,geometry\n1,POINT (1.5 200.25)\n2,POINT Z (-3 4 9)"],
    ["WKT alone", "SRID=32610;POINT(1.5 200.25)\nMULTIPOINT ((-3 4))"],
    ["a pair in brackets", 'id;place\na;"(1.5, 200.25)"\nb;"(-3, 4)"'],
    ["an empty RCS column", "x,y,rcs\n1.5,200.25,\n-3,4,NA"],
  ])("%s", (_, text) => {
    expect(read(text)).toEqual(TWO_POINTS);
  });

  const text = "Forêt\nx;y;RCS (m²)\n1,5;2;0,1\n";
  test.each([
    ["UTF-8", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 BE with no mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text, "latin1")],
  ])("%s", (_, bytes) => {
    expect(read(bytes)).toEqual({ x: [1.5], y: [2], rcs: [0.1] });
  });

  test.each([
    ["E,N\n512345.678,5412345.678\n512345.678,5412345.678", [512345.678, 512345.678]],
    ['x,y\n"512,345.5",1\n"1,234",2', [512345.5, 1234]],
    ["x;y\n512.345,5;1\n1.234;2", [512345.5, 1234]],
    ["x;y\n512\u202f345,5;1\n1'234;2", [512345.5, 1234]],
    ["x;y\n1,234;1\n5;2", [1.234, 5]],
    ["x\ty\n1,234\t1\n5,678\t2", [1.234, 5.678]],
    ["XFEET,YFEET\n10,1\n20,2", [3.048, 6.096]],
    [`x,y\n"'1,234",1.5`, [1234]],
    ["1,10,5\n2,30,6\n3,20,7\n4,15,8", [10, 30, 20, 15]],
  ])("x in %j", (text, x) => {
    expect(read(text).x).toEqual(x);
  });
});

describe("units", () => {
  test.each([
    ["X (ft),Y (ft)", 0.3048],
    ["x_feet,y_feet", 0.3048],
    ["x in feet,y in feet", 0.3048],
    ["x,y\nft,ft", 0.3048],
    ["Easting (US survey feet),Northing (ftUS)", 1200 / 3937],
    ["x [km],y [km]", 1000],
    ["xCm,yCm", 0.01],
    ["x/mm,y/mm", 0.001],
  ])("%j", (header, metres) => {
    const survey = readSurvey(`${header}\n1,2`);
    expect(plain(survey)).toEqual({ x: [metres], y: [2 * metres], rcs: null });
    expect(survey.notes.join()).toContain("converted to metres");
  });

  test.each([
    ["x,y,rcs\n1,2,10\n1,2,\n1,2,NA", [10, NaN, NaN]],
    ["x,y,rcsM2\n1,2,0", [0]],
    ["x,y,RCS (dBsm)\n1,2,-10", [0.1]],
    ["x y RCS dBsm\n1 2 20", [100]],
    ["x,y,rcsDbsm\n1,2,0", [1]],
    ["x,y,σ\nm,m,dBm²\n1,2,10", [10]],
    ["10.5,2,0.1\n3,4,0.2", [0.1, 0.2]],
  ])("RCS in %j", (text, rcs) => {
    expect(read(text).rcs).toEqual(rcs);
  });

  // At 45°, a degree of latitude is 111,131.78 m and one of longitude 78,846.84 m, on WGS 84.
  test.each([
    "lat,lon\n45,9.999\n45,10.001\n44.999,10\n45.001,10",
    "Longitude;Latitude\n179,999;45\n-179,999;45\n180;44,999\n180;45,001",
    "lat,lon\n45°N,10.001°W\n45°N,9.999°W\n44.999 N,10 W\n45.001 N,10 W",
    "X,Y\n9.999,45\n10.001,45\n10,44.999\n10,45.001",
  ])("projects %j", (text) => {
    const { x, y, notes } = readSurvey(text);
    expect(x[1] - x[0]).toBeCloseTo(157.6937, 3);
    expect(y[3] - y[2]).toBeCloseTo(222.2636, 3);
    expect(notes.join()).toContain("projected");
  });
});

describe("refusals", () => {
  test.each([
    ["# a\n\nx,y\n1,2\n\n3,abc", 'line 6, y is "abc"'],
    ["x,y\n1,2\n,3", "line 3, x is blank"],
    ["x,y\n1,2\nNA,NA", 'line 3, x is "NA"'],
    ["x,y\n1,2\n#N/A,3", "line 3"],
    ["x,y\n1,2\n#DIV/0!,3", "line 3"],
    ["x,y\n1,2\n####,3", "line 3"],
    ["x,y\n1,2\n0x10,1e999", "line 3"],
    ["x,y\n1,2\n3,4 ft", "not in metres"],
    ["id,x,y\n1,2,3\nMax,2,3", "line 3, it is a summary"],
    ["x,y,unit\n1,2,ft", "says feet, but not of what"],
    ["x,y\n1,2\n3,4\0\0", "not text"],
    ["id,x,y\n1,2,3\nTotal,2,3\n2,4,5", "line 3, it is a summary"],
    ["oops,2\n3,4\n5,6", "line 1"],
    ["x,y\n1,2\n3,5,4,5\n6,7", "line 3, it has 4 values for 2 columns"],
    ["id x y dbh\n1 2 3 4\n2 3 4\n3 4 5 6", "line 3, it has 3 values"],
    ['x,y,note\n1,2,"a\nb"\n3,?,c', "line 4"],
    ['x,y,note\n1,2,"a\n3,4,b\n5,6,c"', "line 2, a quote is not closed"],
    ['x,y\n"1,234",5\n950,6', "decimals or thousands"],
    ["x,y,rcs\n1,2,-10", "dBsm"],
    ["lat,lon\n45,10\n95,10", "line 3, the latitude"],
    ["lat,lon\n45,10\n0,0", "too far"],
    ["45.001,10.001\n45.002,10.003\n45.003,10.002", "seems to hold degrees"],
    ["x (yd),y (yd)\n1,2", "units that cannot be used"],
    ["a,b,c\n1,2,3", "which columns are x and y"],
    ["id,x\n1,2", "which columns are x and y"],
    ["200,8.8,32.9\n199,10,53.5", "whether column 3 is an RCS"],
    ["x,y,x\n5,2,3", "more than one column"],
    [" \n", "is empty"],
    ["x,y\n", "no points under it"],
    ["Dear reader", "no points"],
    ['{"type": "FeatureCollection"}', "JSON"],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0), "Save As"],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "Save As"],
    [Uint8Array.of(0x89, 0x50, 0, 0), "not text"],
  ])("%j", (input, words) => {
    expect(() => readSurvey(input)).toThrow(words);
  });

  test("what is past a limit", () => {
    expect(() => readSurvey(new Uint8Array(MAX_SURVEY_BYTES + 1))).toThrow("limit of 100 MB");
    expect(() => readSurvey("1,2\n".repeat(MAX_SURVEY_POINTS + 1))).toThrow("1,000,000 points");
  });
});

describe("options", () => {
  const text = "a (ft),b,c\n1,2,-10";

  test("choose columns by name or number, and override units", () => {
    const options = { x: "B", y: "a", rcs: 3, units: "m", rcsUnits: "dbsm" };
    expect(read(text, options)).toEqual({ x: [2], y: [1], rcs: [0.1] });
    expect(read("x,y,rcs\n1,2,3", { rcs: null }).rcs).toBeNull();
  });

  test.each([
    [{ x: "d", y: 2 }, 'no column "d"'],
    [{ x: 1, y: 4 }, "no column 4"],
    [{ x: 1, y: 1 }, "different columns"],
    [{ units: "yd" }, "units must be one of"],
  ])("refuse %j", (options, words) => {
    expect(() => readSurvey(text, options)).toThrow(words);
  });

  test("list the rows that they skip", () => {
    const survey = readSurvey("x,y\n1.5,200.25\n?,1\n-3,4\n5,", { skipBadRows: true });
    expect(plain(survey)).toEqual(TWO_POINTS);
    expect(survey.notes[0]).toContain("lines 3, 5");
  });
});

test("any text gives finite points or a ClutterscopeError", () => {
  const pieces = [
    ...'\n\n\n,,;\t "#.-12',
    "x,y\n",
    "lat",
    "lon",
    "rcs",
    "ft",
    "3,4\n",
    "1e999",
    "NA",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" });
  const property = fc.property(texts, fc.boolean(), (parts, skipBadRows) => {
    let survey;
    try {
      survey = readSurvey(parts.join(""), { skipBadRows });
    } catch (error) {
      expect(error).toBeInstanceOf(ClutterscopeError);
      return;
    }
    expect(survey.x.length).toBeGreaterThan(0);
    expect([...survey.x, ...survey.y].every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 250 });
});
