import { createContext, use, useId, useLayoutEffect } from "react";
import { createStore } from "zustand";

export interface JobStatus {
  busy?: boolean;
  stale?: boolean;
  error?: string;
  /** Set by every job that fails, whether or not its card shows the error. */
  failed?: boolean;
  retry?: () => void;
}

/** The status of all the work in a card or a report. Reporting to it renders nothing. */
export const createStatusStore = () => createStore<Record<string, JobStatus>>(() => ({}));

export type StatusStore = ReturnType<typeof createStatusStore>;

export const StatusScope = createContext<StatusStore | null>(null);

export function combined(jobs: readonly JobStatus[]): JobStatus {
  return {
    busy: jobs.some(({ busy }) => busy),
    stale: jobs.some(({ stale }) => stale),
    failed: jobs.some(({ failed }) => failed),
    error: jobs.find(({ error }) => error !== undefined)?.error,
  };
}

export const statusOf = (store: StatusStore) => combined(Object.values(store.getState()));

/** The status of a job's numbers, where they are final in its first report and the rest goes on. */
export function numbersOf({ stale, error }: { stale: boolean; error: string | undefined }) {
  return { stale, busy: stale, error };
}

/** Reports a status after each render, to `own` or else to the card or report around the caller. */
export function useReportStatus(status: JobStatus, own?: StatusStore): void {
  const store = own ?? use(StatusScope);
  const id = useId();
  useLayoutEffect(() => store?.setState({ [id]: status }));
  useLayoutEffect(() => () => store?.setState({ [id]: {} }), [store, id]);
}
