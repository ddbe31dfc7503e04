import { clsx } from "clsx";
import { Dices } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { LESSON_CONTROLS } from "../../../core/document/settings/learn.ts";
import { SettingControl } from "../../panels/controls/setting-control.tsx";
import { LineChart } from "../../plot/chart/line-chart.tsx";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/notice.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { useCurrentStep } from "./current-step.ts";
import { Prediction } from "./prediction.tsx";

/** Keeps a label readable where it crosses a line. */
export const HALO = "stroke-surface stroke-3 [paint-order:stroke] [stroke-linejoin:round]";

/** A line that says what a picture of random draws shows, with a button for new ones. */
export function DrawHeading({ children }: { children: ReactNode }) {
  const seed = useSetting("learn.seed");
  const drawAgain = () => changeSettings({ "learn.seed": (seed + 1) % Number.MAX_SAFE_INTEGER });
  return (
    <div className="flex items-center justify-between gap-3 text-[13px]">
      <p className="font-medium">{children}</p>
      <Button small icon={Dices} data-repeats onClick={drawAgain}>
        Draw again
      </Button>
    </div>
  );
}

interface StageProps {
  /**
   * It fills a flex column, so give its main part `grow`, as `<LineChart className="grow">`. The
   * column is about 560 × 380 px on a slide, which is then enlarged, and 340 × 400 px on a phone.
   */
  picture: ReactNode;
  /** What the picture shows now, in a sentence or two, for a reader who cannot see it. */
  description: string;
  /** A `<p>` or two with live numbers, shown once the prediction is made. */
  answer: ReactNode;
  /** The choice that a run bears out, for a step with no fixed right one. Null until it has. */
  outcome?: number | null;
  /** The job that the picture waits for. */
  job: { busy: boolean; error: string | undefined; retry: () => void };
}

/** A step's words, question, picture and controls, laid out. */
export function Stage({ picture, description, answer, outcome, job }: StageProps) {
  const { title, text, controls, prediction } = useCurrentStep();
  return (
    <div className="grid min-h-0 flex-1 gap-x-7 gap-y-3 max-md:content-start md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      <div className="flex flex-col gap-2.5 text-[length:var(--words)] max-md:contents">
        <div className="flex flex-col gap-2.5">
          <h2 className="text-[1.5em] leading-tight font-semibold tracking-tight text-balance">
            <Subscripts>{title}</Subscripts>
          </h2>
          {text.map((paragraph) => (
            <p key={paragraph}>
              <Subscripts>{paragraph}</Subscripts>
            </p>
          ))}
        </div>
        <Prediction answer={answer} right={outcome ?? prediction.right} />
      </div>
      {/* On a phone the picture comes before the question, unless it waits for the answer to run. */}
      <div
        className={clsx(
          "flex min-w-0 flex-col rounded-xl border border-line bg-surface",
          prediction.right !== null && "max-md:row-start-2",
        )}
      >
        <figure
          aria-busy={job.busy}
          className="flex min-h-104 flex-1 flex-col gap-2 p-3 md:min-h-0"
        >
          {picture}
          <Failure error={job.error} retry={job.retry} />
          <figcaption className="sr-only">{description}</figcaption>
        </figure>
        <div className="grid gap-x-6 gap-y-1 border-t border-line px-3 pt-2.5 pb-1.5 lg:auto-cols-fr lg:grid-flow-col">
          {controls.map((name) => (
            <SettingControl key={name} name={name} />
          ))}
        </div>
      </div>
    </div>
  );
}

/** A chart along the step's first control, with a cursor at that control's value. */
export function StepChart({ className, ...props }: Omit<ComponentProps<typeof LineChart>, "x">) {
  const [name] = useCurrentStep().controls;
  const [control, value] = [LESSON_CONTROLS[name], useSetting(name)];
  if (control.kind !== "number") return null;
  const x = { quantity: control, span: control.slider };
  return <LineChart {...props} x={x} cursor={Number(value)} className={clsx("grow", className)} />;
}
