import { dismissNotice, useNotices } from "../state/notice-store.ts";
import { DismissButton, Notice } from "../ui/notice.tsx";
import { WorkerNotice } from "./worker-notice.tsx";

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
