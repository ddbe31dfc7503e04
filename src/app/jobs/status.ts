import { createContext, use, useId, useLayoutEffect } from "react";

export interface JobStatus {
  busy?: boolean;
  stale?: boolean;
  error?: string;
}

/** The status of all the work in a card or a report. Reporting to it renders nothing. */
export function createStatusStore() {
  const reports = new Map<string, JobStatus>();
  const listeners = new Set<() => void>();
  return {
    report(id: string, status: JobStatus | null): void {
      if (status) reports.set(id, status);
      else reports.delete(id);
      for (const listener of listeners) listener();
    },
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    current: () => combined([...reports.values()]),
  };
}

export type StatusStore = ReturnType<typeof createStatusStore>;

export const StatusScope = createContext<StatusStore | null>(null);

export function combined(jobs: readonly JobStatus[]): JobStatus {
  return {
    busy: jobs.some(({ busy }) => busy),
    stale: jobs.some(({ stale }) => stale),
    error: jobs.find(({ error }) => error !== undefined)?.error,
  };
}

/** Reports a status after each render, to `own` or else to the card or report around the caller. */
export function useReportStatus(status: JobStatus, own?: StatusStore): void {
  const store = own ?? use(StatusScope);
  const id = useId();
  useLayoutEffect(() => store?.report(id, status));
  useLayoutEffect(() => () => store?.report(id, null), [store, id]);
}
