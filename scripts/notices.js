// Writes the licences of whatever a build bundles. Vite's own list misses workers, styles and fonts.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./run.js";

const FILE_NAME = "licences.txt";
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = "=".repeat(80);

const folderOf = (name) => join(ROOT, "node_modules", name);
const read = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r", "");

/** KaTeX's fonts are not under KaTeX's licence, which only the font files themselves say. */
function katexFontLicence() {
  const inter = read(folderOf("@fontsource-variable/inter"), "LICENSE");
  return [
    "The KaTeX fonts, each with its own name as a Reserved Font Name:",
    "Copyright (c) 2009-2010 Design Science, Inc.",
    "Copyright (c) 2014-2018 Khan Academy\n",
    inter.slice(inter.indexOf("This Font Software")),
  ].join("\n");
}

function describePackage(folder) {
  const { name, version, license, author } = JSON.parse(read(folder, "package.json"));
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .sort()
    // Vite's file goes on to list its build-time dependencies, none of which we ship.
    .map((file) => read(folder, file).split("# Licenses of bundled dependencies")[0].trim());
  if (name === "katex") texts.push(katexFontLicence());
  if (texts.length === 0) {
    if (!license || !author) throw new Error(`${name} is bundled, but states no licence.`);
    texts.push(
      `By ${author.name ?? author}, under the ${license} licence. It has no licence file.`,
    );
  }
  return { title: `${name} ${version} (${license})`, text: texts.join("\n\n") };
}

/** Hundreds of small packages share one text, so each text is printed once. */
function noticesOf(folders) {
  const titlesByText = new Map();
  for (const { title, text } of [...folders].sort().map(describePackage)) {
    titlesByText.set(text, new Set(titlesByText.get(text)).add(title));
  }
  const sections = [...titlesByText].map(([text, titles]) =>
    [RULE, ...titles, RULE, "", text].join("\n"),
  );
  // The byte-order mark tells a browser the encoding when a host does not.
  const opening = `\ufeffClutterscope\n\n${read(ROOT, "LICENSE")}\nIt includes the work below.`;
  return `${[opening, ...sections].join("\n\n")}\n`;
}

function packagesIn(bundle) {
  return Object.values(bundle)
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : file.originalFileNames))
    .map((path) => resolve(ROOT, path.replace("\0", "")).replaceAll("\\", "/"))
    .flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
}

/**
 * `write` is for the main build, and `collect` for each build inside it, such as a worker's.
 * @param {string[]} unseen Packages whose code arrives by a compiler, and not by an import.
 * @returns {{ write: import("vite").Plugin, collect: () => import("vite").Plugin }}
 */
export function licenceNotices(unseen) {
  const folders = new Set(unseen.map(folderOf));
  let isWritten = false;
  return {
    collect: () => ({
      name: "collect-licences",
      generateBundle(_options, bundle) {
        for (const folder of packagesIn(bundle)) {
          // The service worker is built last, since it lists the notices among its files.
          if (isWritten && !folders.has(folder)) {
            this.error(`${folder} is not in ${FILE_NAME}. Name it in the call of licenceNotices.`);
          }
          folders.add(folder);
        }
      },
    }),
    write: {
      name: "write-licences",
      generateBundle(_options, bundle) {
        for (const folder of packagesIn(bundle)) folders.add(folder);
        this.emitFile({ type: "asset", fileName: FILE_NAME, source: noticesOf(folders) });
        isWritten = true;
      },
    },
  };
}
