import { clsx } from "clsx";
import { memo, useState } from "react";
import type { UserDocument } from "../../../../core/document/document.ts";
import type { SiteExample } from "../../../../tasks/site/examples.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { useDocument } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { ownParts, showExample } from "./show-example.ts";
import { Thumbnail } from "./thumbnail.tsx";

interface Question {
  example: SiteExample;
  /** What the example would replace. */
  parts: string[];
  /** The question lapses when this is no longer the document. */
  document: UserDocument;
}

const LIST = new Intl.ListFormat("en-GB");

function ReplaceQuestion({ question, onCancel }: { question: Question; onCancel: () => void }) {
  const { example, parts } = question;
  return (
    <Notice tone="info">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p>
          “{example.title}” replaces your {LIST.format(parts)}. The browser's Back button undoes
          that.
        </p>
        <div className="flex flex-wrap gap-1.5">
          <Button small look="primary" onClick={() => showExample(example)}>
            Replace
          </Button>
          {parts.includes("scenario") && (
            <Button small onClick={() => showExample(example, true)}>
              Open with my scenario
            </Button>
          )}
          <Button small look="quiet" onClick={onCancel}>
            Cancel
          </Button>
        </div>
      </div>
    </Notice>
  );
}

interface TileProps {
  example: SiteExample;
  isShown: boolean;
  onClick: () => void;
}

function Tile({ example, isShown, onClick }: TileProps) {
  return (
    <button
      type="button"
      aria-current={isShown}
      onClick={onClick}
      className={clsx(
        "flex items-center gap-x-3 gap-y-2 rounded-lg border p-2.5 transition-colors @max-2xl:flex-col @2xl:text-left",
        isShown ? "border-accent bg-accent-soft" : "border-line hover:bg-sunken",
      )}
    >
      <Thumbnail example={example} />
      <span className="text-[13px] font-medium">
        {example.title}{" "}
        <span className="block text-xs font-normal text-muted @max-2xl:sr-only">
          {example.summary}
        </span>
      </span>
    </button>
  );
}

/** Worked examples to start from. They shrink to one line once the user has a survey of their own. */
export const ExamplePicker = memo(function ExamplePicker() {
  const job = useJob("siteExamples", {});
  const examples = job.value ?? [];
  const surveyName = useDocument(({ survey }) => survey?.name);
  const shown = examples.find(({ survey }) => survey.name === surveyName);
  const isBrief = surveyName !== undefined && !shown;

  const [asked, setAsked] = useState<Question | null>(null);
  const question = useDocument((document) => (asked?.document === document ? asked : null));

  function choose(example: SiteExample): void {
    const document = useDocument.getState();
    const parts = ownParts(document, examples);
    if (parts.length === 0) showExample(example);
    else setAsked({ example, parts, document });
  }

  return (
    <Card aria-label="Worked examples" job={job} className="@container py-3 print:hidden">
      <div className="flex min-h-7 flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <h2 className="font-semibold">
          Worked examples{" "}
          <span className="ml-1 text-[13px] font-normal text-muted">generated, not real sites</span>
        </h2>
        {isBrief && (
          <div className="flex flex-wrap gap-1.5">
            {examples.map((example) => (
              <Button key={example.title} small onClick={() => choose(example)}>
                {example.title}
              </Button>
            ))}
          </div>
        )}
      </div>
      {!isBrief && (
        <div className="grid min-h-17.5 grid-cols-3 gap-2">
          {examples.map((example) => (
            <Tile
              key={example.title}
              example={example}
              isShown={example === shown}
              onClick={() => choose(example)}
            />
          ))}
        </div>
      )}
      {question && <ReplaceQuestion question={question} onCancel={() => setAsked(null)} />}
    </Card>
  );
});
