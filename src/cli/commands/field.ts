import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { inlineRunner } from "../../core/studies/tasks.ts";
import type { Command } from "../command.ts";
import { printJson, reportWarnings } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { readJsonFile } from "../read-file.ts";

export const fieldCommand: Command = {
  summary: "Solves a scene by FDTD, and compares its field with that of free space.",
  operands: [
    { name: "SCENE", required: true, help: "A JSON file with a scene, or - for standard input." },
  ],
  flags: {},
  example: "scene.json",
  details: () => `A scene, in metres from the source:
  {
    "sizeM": 4, "carrierHz": 1e9, "cellsPerWavelength": 24,
    "scatterers": [{ "x": 1, "y": 0, "radiusM": 0.06, "shape": "square", "permittivity": 7.1 }],
    "probes": [[1.5, 0]], "ringsM": [1.5]
  }`,

  async run({ operands: [path = "-"] }) {
    const scene = resolveScene(await readJsonFile(path));
    // One scene is one task, so a thread would only add its start-up.
    const result = await withProgress((show) =>
      inlineRunner.run(
        "field",
        { scene },
        { onProgress: ({ fraction }) => show(`Solving the field: ${percent(fraction)}`) },
      ),
    );
    reportWarnings(result.warnings);
    printJson(result);
  },
};
