/** An element dims once it has been stale at two checks in a row, this far apart. */
const CHECK_MS = 120;

/**
 * Adds `data-dimmed` to whatever stays `data-stale` for long enough to be read. Styling staleness
 * itself would restyle and repaint every result twice at each step of a drag.
 */
export function startDimmingStale(root: Element): void {
  const staleAtLastCheck = new Set<Element>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check(): void {
    for (const element of staleAtLastCheck) element.toggleAttribute("data-dimmed", true);
    staleAtLastCheck.clear();
    for (const element of root.querySelectorAll("[data-stale=true]:not([data-dimmed])"))
      staleAtLastCheck.add(element);
    timer = staleAtLastCheck.size > 0 ? setTimeout(check, CHECK_MS) : undefined;
  }

  new MutationObserver((changes) => {
    for (const { type, target } of changes) {
      if (type !== "attributes" || !(target instanceof Element)) continue;
      staleAtLastCheck.delete(target);
      target.removeAttribute("data-dimmed");
    }
    timer ??= setTimeout(check, CHECK_MS);
  }).observe(root, { subtree: true, childList: true, attributeFilter: ["data-stale"] });
}
