import { create } from "zustand";

interface Aim {
  aim: "cover" | "place";
  /** The percentage of the zone that radars, and suppression, are sought for. */
  cover: number;
  /** How many radars to add. */
  place: number;
}

export const useAim = create<Aim>(() => ({ aim: "cover", cover: 95, place: 1 }));
