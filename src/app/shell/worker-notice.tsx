import { noteRestart, retryFailedJobs, useRecovery } from "../jobs/recovery.ts";
import { DismissButton, Failure, Notice } from "../ui/notice.tsx";

/** Speaks for every job, since some have no room of their own to say that they failed. */
export function WorkerNotice() {
  const { restartedAfter, failed } = useRecovery();
  const [error] = failed.values();
  if (error !== undefined) {
    const message = `Some results are missing, but your scenario is intact. ${error}`;
    return <Failure error={message} retry={retryFailedJobs} />;
  }
  if (restartedAfter === undefined) return null;
  return (
    <Notice tone="info" action={<DismissButton onClick={() => noteRestart(undefined)} />}>
      <p className="font-medium">A background worker was restarted. Your scenario is intact.</p>
      {restartedAfter}
    </Notice>
  );
}
