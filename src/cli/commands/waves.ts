import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { inlineRunner } from "../../core/studies/tasks.ts";
import type { FieldProgress } from "../../core/studies/waves/field-result.ts";
import type { Command } from "../command.ts";
import { printJson, reportWarnings } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { readJsonFile } from "../read-file.ts";

/** One scene is one task, so a thread would only add its start-up. */
function sceneCommand(task: "field" | "echo", doing: string): Omit<Command, "summary"> {
  return {
    operands: [
      { name: "SCENE", required: true, help: "A JSON file with a scene, or - for standard input." },
    ],
    flags: {},
    example: "scene.json",
    async run({ operands: [path = "-"] }) {
      const scene = resolveScene(await readJsonFile(path));
      const result = await withProgress((show) => {
        const onProgress = ({ fraction }: FieldProgress) => show(`${doing}: ${percent(fraction)}`);
        return inlineRunner.run(task, { scene }, { onProgress });
      });
      reportWarnings(result.warnings);
      printJson(result);
    },
  };
}

export const fieldCommand: Command = {
  summary: "Solves a scene by FDTD, and compares its field with that of free space.",
  details: () => `A scene, in metres from the source:
  {
    "sizeM": 4, "carrierHz": 1e9, "cellsPerWavelength": 24,
    "scatterers": [{ "x": 1, "y": 0, "radiusM": 0.06, "shape": "square", "permittivity": 7.1 }],
    "probes": [[1.5, 0]], "ringsM": [1.5]
  }`,
  ...sceneCommand("field", "Solving the field"),
};

export const echoCommand: Command = {
  summary: "Sends a pulse into a scene, and gives the echo width that returns from each range.",
  details: () => `A scene, in metres from the source:
  {
    "sizeM": 6, "bandwidthHz": 2e8, "rangesM": [1.5, 2, 2.5],
    "scatterers": [{ "x": 2.1, "y": 0, "radiusM": 0.1, "permittivity": "conductor" }]
  }`,
  ...sceneCommand("echo", "Following the pulse"),
};
