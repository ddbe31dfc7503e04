import { noteRestart, retryFailedJobs, useRecovery } from "../jobs/recovery.ts";
import { dismissNotice, useNotices } from "../state/notice-store.ts";
import { DismissButton, Failure, Notice } from "../ui/notice.tsx";

/** Speaks for every job, since some have no room of their own to say that they failed. */
function WorkerNotice() {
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

function StoredNotices() {
  const notices = useNotices((state) => state.notices);
  return notices.map(({ topic, tone, title, details = [] }) => (
    <Notice key={topic} tone={tone} action={<DismissButton onClick={() => dismissNotice(topic)} />}>
      <p className="font-medium">{title}</p>
      {details.length > 0 && (
        <ul className="list-disc pl-4 wrap-anywhere">
          {details.map((detail, index) => (
            <li key={index}>{detail}</li>
          ))}
        </ul>
      )}
    </Notice>
  ));
}

export function PageNotices() {
  return (
    <>
      <WorkerNotice />
      <StoredNotices />
    </>
  );
}
