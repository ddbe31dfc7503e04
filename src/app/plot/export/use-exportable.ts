import { createContext, use, useLayoutEffect, useRef, type RefObject } from "react";
import { createStore } from "zustand";
import type { Exportable } from "./types.ts";

/** A result to save. Saving waits for the card's jobs, so a missing result means that one failed. */
export function finished<Drawn>(drawn: Drawn | null | undefined): Drawn {
  if (drawn === null || drawn === undefined) throw new Error("There is nothing to save yet.");
  return drawn;
}

export type Picture = RefObject<() => Exportable>;

/** The pictures of one card. It changes only when one comes or goes. */
export function createPictures() {
  return createStore<{ pictures: readonly Picture[] }>(() => ({ pictures: [] }));
}

export type Pictures = ReturnType<typeof createPictures>;

export const CardPictures = createContext<Pictures | null>(null);

/**
 * Puts a picture in the Save menu of the `Card` around the caller. `describe` is called only when
 * that menu is used, so it needs no memoising and costs a slider step nothing.
 */
export function useExportable(describe: () => Exportable): void {
  const card = use(CardPictures);
  const picture = useRef(describe);

  useLayoutEffect(() => {
    picture.current = describe;
  });

  useLayoutEffect(() => {
    card?.setState(({ pictures }) => ({ pictures: [...pictures, picture] }));
    return () =>
      card?.setState(({ pictures }) => ({ pictures: pictures.filter((each) => each !== picture) }));
  }, [card]);
}
