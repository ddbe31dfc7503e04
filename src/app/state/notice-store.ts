import { create } from "zustand";

export interface PageNotice {
  /** A newer notice with the same topic replaces an older one. */
  topic: string;
  tone: "info" | "warning" | "error";
  title: string;
  details?: readonly string[];
}

/** Messages about the page as a whole, shown under the header until dismissed. */
export const useNotices = create<{ notices: PageNotice[] }>(() => ({ notices: [] }));

export function dismissNotice(topic: string): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice.topic !== topic),
  }));
}

export function showNotice(notice: PageNotice): void {
  dismissNotice(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}
