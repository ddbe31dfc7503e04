import { clsx } from "clsx";
import { CircleAlert, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Warning } from "../../core/errors.ts";
import { useGesture } from "../state/gesture-store.ts";
import { Button, IconButton } from "./button.tsx";
import { Subscripts } from "./subscripts.tsx";

/** The `aria-live` of a status whose words follow the sliders. It keeps quiet during a drag. */
export function useLiveness(): "off" | "polite" {
  return useGesture(({ dragging }) => (dragging ? "off" : "polite"));
}

const TONES = {
  info: { Icon: Info, box: "bg-accent-soft", ink: "text-accent" },
  warning: { Icon: TriangleAlert, box: "bg-warning-soft", ink: "text-warning" },
  error: { Icon: CircleAlert, box: "bg-error-soft", ink: "text-error" },
};

interface NoticeProps {
  tone: keyof typeof TONES;
  children: ReactNode;
  action?: ReactNode;
}

export function Notice({ tone, children, action }: NoticeProps) {
  const { Icon, box, ink } = TONES[tone];
  const liveness = useLiveness();
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      aria-live={tone === "error" ? undefined : liveness}
      className={clsx("flex items-start gap-2.5 rounded-lg px-3 py-2 text-[13px]", box)}
    >
      <Icon aria-hidden size={16} className={clsx("mt-1 shrink-0", ink)} />
      <div className="min-w-0 flex-1 py-0.5 leading-relaxed wrap-break-word">{children}</div>
      {action}
    </div>
  );
}

export function DismissButton({ onClick }: { onClick: () => void }) {
  return <IconButton small look="quiet" icon={X} label="Dismiss" onClick={onClick} />;
}

/** Says why a job failed and offers it again. It shows nothing while there is no error. */
export function Failure({ error, retry }: { error: string | undefined; retry: () => void }) {
  if (error === undefined) return null;
  const tryAgain = (
    <Button small onClick={retry}>
      Try again
    </Button>
  );
  return (
    <Notice tone="error" action={tryAgain}>
      {error}
    </Notice>
  );
}

export function Warnings({ warnings }: { warnings: readonly Warning[] | undefined }) {
  return warnings?.map(({ code, message }) => (
    <Notice key={code} tone="warning">
      <Subscripts>{message}</Subscripts>
    </Notice>
  ));
}
