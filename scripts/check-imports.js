// dependency-cruiser's rules, and one that it cannot state: no loop between sibling folders.
import { cruise, format } from "dependency-cruiser";
import extractOptions from "dependency-cruiser/config-utl/extract-depcruise-options";
import { folderLoops } from "./folder-loops.js";
import { stop } from "./run.js";

async function check(folders, config) {
  const { output } = await cruise(folders, await extractOptions(config));
  const report = await format(output, { outputType: "err" });
  console.log(report.output.trim());
  if (report.exitCode !== 0) process.exitCode = 1;
  return output.modules;
}

const modules = await check(["src", "workers"], "./.dependency-cruiser.js");
await check(["src/app"], "./.dependency-cruiser.page.js");

const isSource = (path) => /^(src|workers)\//.test(path) && !path.endsWith(".test.ts");
const imports = modules
  .flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => [source, resolved]))
  .filter((pair) => pair.every(isSource));
const loops = folderLoops(imports).map((steps) => steps.join("\n  "));
if (loops.length > 0) stop(`Sibling folders import each other:\n\n  ${loops.join("\n\n  ")}`);
