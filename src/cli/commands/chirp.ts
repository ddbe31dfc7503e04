import { checkCfgSize } from "../../core/chirp/cfg-lines.ts";
import { readChirp } from "../../core/chirp/read-chirp.ts";
import type { Command } from "../command.ts";
import { printJson, report } from "../output.ts";
import { nameOf, readBytes } from "../read-file.ts";

export const chirpCommand: Command = {
  summary: "Turns a TI mmWave .cfg file into a scenario, which the other commands read.",
  operands: [{ name: "FILE", required: true, help: "A .cfg file, or - for standard input." }],
  flags: {},
  example: "radar.cfg | clutterscope detect - --set txPowerDbm=12 --set noiseFigureDb=12",

  async run(call) {
    const [path = "-"] = call.operands;
    const bytes = await readBytes(path, () => checkCfgSize);
    printJson(readChirp(bytes, { name: nameOf(path), onNote: (note) => report(`note: ${note}`) }));
  },
};
