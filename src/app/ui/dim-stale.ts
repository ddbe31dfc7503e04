/** An element dims once it has been stale at two checks in a row, this far apart. */
const CHECK_MS = 120;

/**
 * Adds `data-dimmed` to whatever stays `data-stale` for long enough to be read. Styling staleness
 * itself would restyle and repaint every result twice at each step of a drag.
 */
export function startDimmingStale(root: Element): void {
  const staleAtLastCheck = new Set<Element>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  // A panel off the screen rests while stale. It keeps its contrast until it comes into sight.
  const dueToDim = new WeakSet<Element>();
  const sight = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      target.toggleAttribute("data-dimmed", isIntersecting && dueToDim.has(target));
  });

  function check(): void {
    for (const element of staleAtLastCheck) {
      dueToDim.add(element);
      sight.observe(element);
    }
    staleAtLastCheck.clear();
    for (const element of root.querySelectorAll("[data-stale=true]"))
      if (!dueToDim.has(element)) staleAtLastCheck.add(element);
    timer = staleAtLastCheck.size > 0 ? setTimeout(check, CHECK_MS) : undefined;
  }

  new MutationObserver((changes) => {
    for (const { type, target } of changes) {
      if (type !== "attributes" || !(target instanceof Element)) continue;
      staleAtLastCheck.delete(target);
      if (dueToDim.delete(target)) sight.unobserve(target);
      target.removeAttribute("data-dimmed");
    }
    timer ??= setTimeout(check, CHECK_MS);
  }).observe(root, { subtree: true, childList: true, attributeFilter: ["data-stale"] });
}
