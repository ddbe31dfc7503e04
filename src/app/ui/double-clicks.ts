/** A second press is this soon after the first, and this near. A finger is less exact than a mouse. */
const MAX_GAP_MS = 350;
const MAX_SHIFT_PX = { mouse: 4, touch: 20 };

function buttonOf({ target }: Event): Element | null {
  return target instanceof Element ? target.closest("button") : null;
}

/**
 * Makes a double click on a button count once. Its second half would repeat the action, undo it, or
 * land on whatever took the button's place. A button with `data-repeats` takes every click.
 */
export function startIgnoringDoubleClicks(): void {
  let first: { button: Element; click: MouseEvent } | null = null;
  /** Whether the press under way is a second one, where the browser does not count it. */
  let isEcho = false;

  function isSecond(event: MouseEvent): boolean {
    if (!first || !(isEcho || event.detail > 1)) return false;
    return buttonOf(event) !== first.button || !first.button.hasAttribute("data-repeats");
  }

  function follows({ pointerType, timeStamp, clientX, clientY }: PointerEvent): boolean {
    if (!first || timeStamp - first.click.timeStamp > MAX_GAP_MS) return false;
    const shift = Math.hypot(clientX - first.click.clientX, clientY - first.click.clientY);
    return shift <= MAX_SHIFT_PX[pointerType === "touch" ? "touch" : "mouse"];
  }

  function ignoreIfSecond(event: MouseEvent): boolean {
    if (!isSecond(event)) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }

  // Sliders and maps act on this event, which has no count. Nor need a browser count taps.
  function onPointerDown(event: PointerEvent): void {
    isEcho = follows(event) && (event.pointerType === "touch" || !buttonOf(event));
    ignoreIfSecond(event);
  }

  function onClick(click: MouseEvent): void {
    const isByKeyboard = click.detail === 0;
    if (isByKeyboard || ignoreIfSecond(click)) return;
    const button = buttonOf(click);
    first = button && { button, click };
  }

  addEventListener("pointerdown", onPointerDown, { capture: true });
  addEventListener("mousedown", ignoreIfSecond, { capture: true });
  addEventListener("click", onClick, { capture: true });
}
