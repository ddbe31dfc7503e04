// Compiles the FDTD kernel into a TypeScript module, so that every bundler and runtime can load it
// without fetching a file.
import { mkdir, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const folder = new URL("../src/core/fdtd/", import.meta.url);
const flags = "--outFile kernel.wasm -O3 --enable simd --runtime stub --importMemory --noAssert";

let binary;
const { error } = await asc.main(
  ["assembly/kernel.ts", "--baseDir", fileURLToPath(folder), ...flags.split(" ")],
  {
    stderr: process.stderr,
    writeFile: (_name, contents) => {
      binary = contents;
    },
  },
);
if (error) throw error;

await mkdir(new URL("generated/", folder), { recursive: true });
await writeFile(
  new URL("generated/kernel-binary.ts", folder),
  `// Written by scripts/build-kernel.js.\nexport const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
