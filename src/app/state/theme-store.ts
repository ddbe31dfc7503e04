import { create } from "zustand";

export type Theme = "light" | "dark";

const STORAGE_KEY = "clutterscope.theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function systemTheme(): Theme {
  return prefersDark.matches ? "dark" : "light";
}

function storedTheme(): Theme | null {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === "light" || stored === "dark" ? stored : null;
  } catch {
    return null;
  }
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
  try {
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

export function startTheme(): void {
  const follow = () => applyTheme(storedTheme() ?? systemTheme());
  follow();
  prefersDark.addEventListener("change", follow);
}
