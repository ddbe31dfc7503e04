function focusMain(): void {
  const main = document.querySelector("main");
  if (!main) return;
  // Left focusable, it would take the focus at every click inside it.
  main.tabIndex = -1;
  main.addEventListener("blur", () => main.removeAttribute("tabindex"), { once: true });
  main.focus({ preventScroll: true });
}

/** Takes the keyboard past the header and the rail. It is a button, as the fragment holds the state. */
export function SkipLink() {
  return (
    <button
      type="button"
      onClick={focusMain}
      className="fixed top-2 left-3 z-40 h-9 rounded-lg bg-accent px-3 font-medium text-on-accent not-focus:sr-only"
    >
      Skip to the results
    </button>
  );
}
