import { create } from "zustand";
import { storedPreference } from "./saved-storage.ts";

export type Theme = "light" | "dark";

const chosenTheme = storedPreference<Theme>("clutterscope.theme", "theme", (text) =>
  text === "light" || text === "dark" ? text : null,
);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function systemTheme(): Theme {
  return prefersDark.matches ? "dark" : "light";
}

/** The theme on show. It is the reader's own, so it does not travel in the link. */
export const useTheme = create<{ theme: Theme }>(() => ({ theme: "light" }));

function applyTheme(theme: Theme): void {
  // The attribute comes first, so that a canvas which repaints reads the new colours.
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  applyTheme(theme);
  chosenTheme.remember(theme === systemTheme() ? null : theme);
}

export function startTheme(): void {
  const follow = () => applyTheme(chosenTheme.recall() ?? systemTheme());
  follow();
  prefersDark.addEventListener("change", follow);
}
