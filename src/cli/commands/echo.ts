import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { inlineRunner } from "../../core/studies/tasks.ts";
import type { Command } from "../command.ts";
import { printJson, reportWarnings } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { readJsonFile } from "../read-file.ts";

export const echoCommand: Command = {
  summary: "Sends a pulse into a scene, and gives the echo width that returns from each range.",
  operands: [
    { name: "SCENE", required: true, help: "A JSON file with a scene, or - for standard input." },
  ],
  flags: {},
  example: "scene.json",
  details: () => `A scene, in metres from the source:
  {
    "sizeM": 6, "bandwidthHz": 2e8, "rangesM": [1.5, 2, 2.5],
    "scatterers": [{ "x": 2.1, "y": 0, "radiusM": 0.1, "permittivity": "conductor" }]
  }`,

  async run({ operands: [path = "-"] }) {
    const scene = resolveScene(await readJsonFile(path));
    const result = await withProgress((show) =>
      inlineRunner.run(
        "echo",
        { scene },
        { onProgress: ({ fraction }) => show(`Following the pulse: ${percent(fraction)}`) },
      ),
    );
    reportWarnings(result.warnings);
    printJson(result);
  },
};
