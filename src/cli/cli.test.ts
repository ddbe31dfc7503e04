import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { ROOT, runCommand, startCommand } from "../../e2e/support/command.ts";
import { version } from "../../package.json";
import { writeDocumentFile } from "../core/document/document-file.ts";
import { DEFAULT_DOCUMENT } from "../core/document/document.ts";
import {
  detect,
  echo,
  evaluate,
  field,
  figure,
  figureToCsv,
  fullwave,
  readSurvey,
  simulate,
  site,
  solve,
} from "../core/index.ts";
import { SCENARIO_KEYS } from "../core/scenario/parameters.ts";
import { COMMAND_NAMES, COMMANDS } from "./commands/index.ts";

const SCENE = {
  sizeM: 2,
  scatterers: [{ x: 0.5, y: 0, radiusM: 0.06 }],
  probes: [[0.8, 0]],
  ringsM: [0.8],
};
const TREES = "x,y\n5,-3\n-5,7\n-15,-3\n1,1\n";
const FILES = {
  "trees.csv": TREES,
  "unnamed.csv": "a;b;c;d\n7;0;0;-3\n2;100;0;3\n9;?;1;1\n4;50;80;0\n",
  "holed.csv": "x,y\n1,2\n3,?\n5,6\n",
  "saved.json": writeDocumentFile({
    ...DEFAULT_DOCUMENT,
    scenario: { ...DEFAULT_DOCUMENT.scenario, antenna: "sector" },
    settings: {
      ...DEFAULT_DOCUMENT.settings,
      "site.x1": 30,
      "site.radarX": -5,
      "site.radarY": -3,
      "site.heading": 90,
    },
    survey: readSurvey(TREES),
  }),
  "notepad.json": Buffer.from(
    '\uFEFF{\r\n"v": 1, "targetRangeM": 20, "weibullShape": 2}',
    "utf16le",
  ),
  "list.json": '[{"targetRangeM": 20}, {}]',
  "bad-list.json": '[{}, {"weibullShape": 11}]',
  "unfit-list.json": '[{}, {"bandwidthHz": 1e9}]',
  "broken.json": '{\n"targetRangeM" 20}',
  "newer.json": '{"v": 2}',
  "scene.json": JSON.stringify(SCENE),
  "vast.json": '{"sizeM": 1000}',
};

const cwd = mkdtempSync(join(tmpdir(), "clutterscope-"));
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line, input) => runCommand(line.split(" "), { cwd, input });

async function json(line, input) {
  const { code, stdout, stderr } = await run(line, input);
  if (code !== 0 || stderr !== "") throw new Error(`Exit code ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

describe("the built command", () => {
  test.each([
    ["eval notepad.json --set weibullShape=3", { targetRangeM: 20, weibullShape: 3 }],
    ["eval https://example.org/app/#v=1&view=paper&seed=4&bandwidthHz=1e+9", { bandwidthHz: 1e9 }],
    [
      "eval --set carrierHz=2.4GHz --set=txPowerDbm=-10 --set thresholdRatio=10dB --set cellModel=exact --set pathLossAtFarField=null",
      { carrierHz: 2.4e9, txPowerDbm: -10, thresholdRatio: 10, cellModel: "exact" },
    ],
  ])("%s gives the library's results", async (line, scenario) => {
    expect(await json(line)).toEqual(evaluate(scenario));
  });

  test("echo gives the library's profile", async () => {
    const scene = { ...SCENE, cellsPerWavelength: 24, bandwidthHz: 4e8, rangesM: [0.4, 0.8] };
    expect(await json("echo -", JSON.stringify(scene))).toEqual(await echo(scene));
  });

  test("fullwave on every core gives the library's result", async () => {
    const scenario = {
      targetRangeM: 1,
      farFieldM: 0.5,
      bandwidthHz: 4e8,
      clutterDensityPerM2: 0.3,
    };
    expect(await json("fullwave - --scenes 4 --seed 2", JSON.stringify(scenario))).toEqual(
      await fullwave(scenario, { scenes: 4, seed: 2 }),
    );
  });

  test("a list on standard input gives a list, with --set on each entry", async () => {
    expect(await json("eval - --set clutterRcsM2=2", FILES["list.json"])).toEqual([
      evaluate({ targetRangeM: 20, clutterRcsM2: 2 }),
      evaluate({ clutterRcsM2: 2 }),
    ]);
  });

  test("detect and solve give the library's results", async () => {
    expect(await json("detect --set falseAlarmRate=1e-3")).toEqual(
      detect({ falseAlarmRate: 1e-3 }),
    );
    expect(await json("solve bandwidthHz list.json")).toEqual([
      solve("bandwidthHz", { targetRangeM: 20 }),
      solve("bandwidthHz"),
    ]);
  });

  test("sweep prints a grid as CSV, for each entry of a list", async () => {
    const line =
      "sweep list.json --over txPowerDbm=-10:1W:2 --over bandwidthHz=10MHz:1GHz:3:log --results pdc";
    const [header, ...rows] = (await run(line)).stdout.trimEnd().split("\n");
    expect(header).toBe("entry,txPowerDbm,bandwidthHz,pdc");
    expect(rows).toHaveLength(12);
    expect(rows[10]).toBe(`2,30,100000000,${evaluate().pdc}`);
  });

  test("threads give the estimate that one thread gives", async () => {
    expect(await json("simulate --trials 4e6 --seed 7")).toEqual(
      await simulate({}, { trials: 4e6, seed: 7 }),
    );
  });

  test("figure passes on its flags", async () => {
    const line =
      "figure 4d --simulate --trials 500 --seed 3 --unpin noiseTempK --set noiseTempK=900";
    const options = { simulate: true, trials: 500, seed: 3, unpin: ["noiseTempK"] };
    expect(await json(line)).toEqual(await figure("4d", { noiseTempK: 900 }, options));
  });

  test("CSV stays clean, with warnings on standard error", async () => {
    const { stdout, stderr } = await run("figure 4d --csv --set noiseTempK=900");
    expect(stdout).toBe(figureToCsv(await figure("4d")));
    expect(stderr).toContain("warning: noiseTempK is 900, but figure 4d holds it at 1500");
  });

  test("field prints JSON, and its warnings on standard error too", async () => {
    const { code, stdout, stderr } = await run("field scene.json");
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual(await field(SCENE));
    expect(stderr).toMatch(/warning: .*3\.75 cells per wavelength/);
  });

  test("site takes negative numbers, with or without =, and a survey on standard input", async () => {
    const line = "site - --window -20,-20,20,20 --radar=-5,-3 --heading -180 --set antenna=sector";
    const placing = { window: [-20, -20, 20, 20], radar: [-5, -3], heading: -180 };
    const result = await json(line, TREES);
    expect(result).toEqual(site(TREES, { antenna: "sector" }, placing));
    expect(result.pdc).toBeCloseTo(evaluate({ clutterDensityPerM2: 0 }).pdc / 2, 12);
  });

  test("site passes on its column flags, and warns of the rows that it skips", async () => {
    const flags = "--x b --y 3 --rcs d --units ft --rcs-units dBsm --skip-bad-rows";
    const { count, density, warnings } = await json(`site unnamed.csv ${flags}`);
    expect([count, density]).toEqual([3, expect.closeTo(3 / (100 * 80 * 0.3048 ** 2), 12)]);
    expect(warnings).toContainEqual({
      code: "survey-note",
      message: expect.stringMatching(/line 4/i),
    });
  });

  test("a file that the page saved serves as SURVEY, and as INPUT", async () => {
    const placing = { window: [-15, -3, 30, 7], radar: [-5, -3], heading: 90 };
    expect(await json("site saved.json list.json")).toEqual([
      site(TREES, { antenna: "sector", targetRangeM: 20 }, placing),
      site(TREES, { antenna: "sector" }, placing),
    ]);
    expect(await json("eval saved.json")).toEqual(evaluate({ antenna: "sector" }));
  });

  test("a survey past the size limit is refused", async () => {
    const path = join(cwd, "vast.csv");
    writeFileSync(path, TREES);
    truncateSync(path, 2 ** 27);
    const { code, stderr } = await run("site vast.csv");
    expect(code).toBe(2);
    expect(stderr).toContain("larger than the limit of 100 MB");
  });

  test.each([
    ["site unnamed.csv", "Use --x, --y and --rcs"],
    ["site holed.csv", "--skip-bad-rows"],
    ["site trees.csv --radar 1,", "must be 2 numbers, as X,Y"],
    ["site - -", "cannot both be standard input"],
    ["evl", "Did you mean eval?"],
    ["eval --sett x", "Did you mean --set?"],
    ["eval a b", 'also given "b"'],
    ["eval no\nsuch.json", "there is no such file"],
    ["eval .", "it is a folder"],
    ["eval broken.json", "line 2, column 16: expected a colon"],
    ["eval newer.json", "newer version"],
    ["eval bad-list.json", "Entry 2: weibullShape is 11, but must be a number from 0.3 to 10."],
    ["eval #v=1&targetRangeM=1", "at least farFieldM"],
    ["eval --set bandwidth=1e9", "Did you mean bandwidthHz?"],
    ["eval --set carrierHz=2GW", 'carrierHz is "2GW", but must be a number from 1e6 to 1e12'],
    ["eval --set pathLossAtFarField=", 'pathLossAtFarField is ""'],
    ["eval --set targetRangeM", "KEY=VALUE"],
    ["simulate --seed -1", "seed is -1"],
    ["simulate --seed --trials 5", "--seed needs a value"],
    ["simulate --seed 1 --seed 2", "--seed is given twice"],
    ["solve bandwidth", "Did you mean bandwidthHz?"],
    ["sweep --over targetRangeM=5:50", "KEY=FROM:TO:STEPS"],
    ["sweep --over targetRangeM=5:50:999 --over txPowerDbm=0:30:999", "at most 250000"],
    ["figure 9z", 'Unknown figure "9z"'],
    ["figure 4a --csv=no", "--csv takes no value"],
    ["field", "needs SCENE"],
    ["field vast.json", "4096"],
    ["fullwave --scenes 0", "scenes is 0"],
    ["fullwave --set antenna=sector", "nearest scenario that fits has antenna=isotropic"],
    ["fullwave unfit-list.json --scenes 10000", "Entry 2: "],
    ["--port 65536", "port is 65536"],
  ])("%j is refused in one line", async (line, cause) => {
    const { code, stdout, stderr } = await run(line);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toMatch(/^clutterscope: .*\n$/);
    expect(stderr).toContain(cause);
  });

  test("input past the size limit is refused", async () => {
    const { code, stderr } = await run("eval -", Buffer.alloc(17 * 2 ** 20, " "));
    expect(code).toBe(2);
    expect(stderr).toContain("Standard input is larger than the limit of 16 MB");
  });

  test("a reader that goes away is no error", async () => {
    const child = startCommand(["figure", "4a"]);
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  });

  test("it gives its version, its commands, their flags and every key", async () => {
    expect((await run("--version")).stdout).toBe(`${version}\n`);
    expect((await run("simulate --help")).stdout).toContain("--trials N");
    const { stdout } = await run("--help");
    for (const word of [...COMMAND_NAMES, ...SCENARIO_KEYS]) expect(stdout).toContain(`  ${word}`);
  });
});

test("the manual has every command and flag", async () => {
  const manual = readFileSync(join(ROOT, "docs/interface/command.md"), "utf8");
  for (const name of COMMAND_NAMES) {
    expect(manual).toContain(`## ${name}\n`);
    for (const flag of Object.keys((await COMMANDS[name]()).flags))
      expect(manual).toContain(`--${flag}`);
  }
});
