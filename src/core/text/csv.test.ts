import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { toCsv } from "./csv.ts";

const readBack = (cell) =>
  Papa.parse(toCsv([[cell, 1]]), { delimiter: ",", newline: "\n" }).data[0];

describe("the CSV writer", () => {
  it.each(["=1+1", "+x", "-x", "@a", " =A1", "\t1", "=1\n+2"])("keeps %j from running", (name) => {
    expect(readBack(name)).toEqual([`'${name}`, "1"]);
  });

  it("quotes what a spreadsheet might split, and leaves a missing value empty", () => {
    expect(toCsv([['<b>&"', "a;b", null, undefined, -1.5]])).toBe('"<b>&""","a;b",,,-1.5\n');
  });

  it("gives back any text, and every digit of any number", () => {
    const text = fc.string({ unit: fc.constantFrom(...'a ,;"\r\nα=') }).map((rest) => `a${rest}`);
    const property = fc.property(text, fc.double({ noNaN: true }), (name, value) => {
      expect(readBack(name)).toEqual([name, "1"]);
      expect(Number(readBack(value)[0]) === value).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });
});
