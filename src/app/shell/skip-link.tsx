import { focusRegion } from "../ui/keep-focus.ts";

function focusMain(): void {
  const main = document.querySelector("main");
  if (main) focusRegion(main);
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
