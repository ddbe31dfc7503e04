import { X } from "lucide-react";
import { dismissNotice, useNotices } from "../state/notice-store.ts";
import { IconButton } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";

export function PageNotices() {
  const notices = useNotices((state) => state.notices);
  return notices.map(({ topic, tone, title, details = [] }) => (
    <Notice
      key={topic}
      tone={tone}
      action={
        <IconButton
          small
          look="quiet"
          icon={X}
          label="Dismiss"
          onClick={() => dismissNotice(topic)}
        />
      }
    >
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
