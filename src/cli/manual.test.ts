import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../e2e/support/command.ts";

const README = join(ROOT, "README.md");
const pages = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join(ROOT, "docs", name));

const prose = (page) => readFileSync(page, "utf8").replace(/```.*?```/gs, "");

/** The anchors that GitHub gives a page's headings. */
function anchors(page) {
  const headings = prose(page).match(/(?<=^#+ ).*/gm);
  const plain = headings.map((heading) => heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, ""));
  return plain.map((heading) => heading.replaceAll(" ", "-"));
}

function relativeLinks(page) {
  return [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, to, anchor]) => ({
    page,
    file: to ? resolve(dirname(page), to) : page,
    anchor,
  }));
}

test("every relative link of the manual leads to a file, and to a heading in it", () => {
  const broken = [README, ...pages]
    .flatMap(relativeLinks)
    .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchors(file).includes(anchor)));
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  const linked = relativeLinks(README).map(({ file }) => file);
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});
