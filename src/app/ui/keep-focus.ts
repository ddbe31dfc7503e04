/** Focuses a card or a landmark. Left focusable, it would take the focus at every click inside it. */
export function focusRegion(region: HTMLElement): void {
  if (!region.hasAttribute("tabindex")) {
    region.tabIndex = -1;
    region.addEventListener("blur", () => region.removeAttribute("tabindex"), { once: true });
  }
  region.focus({ preventScroll: true });
}

const REGION = "section, fieldset, [role=dialog], main";

function regionsAround(element: Element): HTMLElement[] {
  const region = element.parentElement?.closest<HTMLElement>(REGION);
  return region ? [region, ...regionsAround(region)] : [];
}

/** A switch between two layouts is made anew with each. */
function successorOf(element: Element): HTMLElement | null {
  if (!(element instanceof HTMLInputElement) || element.type !== "radio") return null;
  return document.querySelector(`input[name="${CSS.escape(element.name)}"]:checked`);
}

/**
 * Many buttons go once they have done their job. If one had the keyboard's focus, what was around
 * it takes the focus, which would otherwise fall back to the top of the page.
 */
export function startKeepingFocus(root: HTMLElement): void {
  let held: { element: Element; regions: HTMLElement[] } | null = null;

  root.addEventListener("focusin", ({ target }) => {
    const byKeyboard = target instanceof Element && target.matches(":focus-visible");
    held = byKeyboard ? { element: target, regions: regionsAround(target) } : null;
  });
  root.addEventListener("pointerdown", () => (held = null));

  new MutationObserver(() => {
    if (!held || held.element.isConnected || document.activeElement !== document.body) return;
    const successor = successorOf(held.element);
    const region =
      held.regions.find(({ isConnected }) => isConnected) ?? root.querySelector("main");
    held = null;
    if (successor) successor.focus();
    else if (region) focusRegion(region);
  }).observe(root, { subtree: true, childList: true });
}
