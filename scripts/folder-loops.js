/** The two sibling folders that an import leads from and to. A file beside a folder is no folder. */
function siblingsOf(importer, imported) {
  const from = importer.split("/").slice(0, -1);
  const to = imported.split("/").slice(0, -1);
  const fork = from.findIndex((name, depth) => name !== to[depth]);
  if (fork < 0 || fork >= to.length) return null;
  return [from.slice(0, fork + 1).join("/"), to.slice(0, fork + 1).join("/")];
}

/**
 * The loops among sibling folders at any depth, given each import as [importer, imported]. A loop
 * is listed as one import for each of its steps.
 */
export function folderLoops(imports) {
  const arrows = new Map();
  for (const [importer, imported] of imports) {
    const siblings = siblingsOf(importer, imported);
    if (!siblings) continue;
    const [from, to] = siblings;
    if (!arrows.has(from)) arrows.set(from, new Map());
    arrows.get(from).set(to, `${importer} → ${imported}`);
  }

  const loops = [];
  const finished = new Set();
  function visit(folder, trail) {
    const start = trail.findIndex((step) => step.folder === folder);
    if (start >= 0) {
      loops.push(trail.slice(start).map((step) => step.example));
    } else if (!finished.has(folder)) {
      for (const [next, example] of arrows.get(folder) ?? []) {
        visit(next, [...trail, { folder, example }]);
      }
      finished.add(folder);
    }
  }
  for (const folder of arrows.keys()) visit(folder, []);
  return loops;
}
