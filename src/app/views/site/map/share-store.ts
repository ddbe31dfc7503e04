import { create } from "zustand";

/** The map's headline, for the glance to repeat without computing a map of its own. */
export const useShare = create<{ share?: number | null; stale: boolean }>(() => ({ stale: true }));
