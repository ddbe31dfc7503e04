import { useEffect, type MouseEvent } from "react";
import { VIEWS, type UserDocument, type View } from "../../core/document/document.ts";
import { writeFragment } from "../../core/document/link.ts";
import { useDocument } from "../state/document-store.ts";

const NAMES: Record<View, string> = {
  explore: "Explore",
  paper: "Paper",
  waves: "Waves",
  design: "Design",
  site: "Site",
  learn: "Learn",
};

/** The document that a tab leads to: its view, with the report closed. */
function documentAt(view: View): UserDocument {
  const now = useDocument.getState();
  const { settings } = now;
  if (settings["design.report"] === "off" && settings["site.report"] === "off")
    return { ...now, view };
  return { ...now, view, settings: { ...settings, "design.report": "off", "site.report": "off" } };
}

function linkTo(view: View): string {
  return writeFragment(documentAt(view));
}

function Tab({ view, isCurrent }: { view: View; isCurrent: boolean }) {
  // The link is refreshed only when it may be followed, which keeps the header out of every drag.
  function refreshLink({ currentTarget }: { currentTarget: HTMLAnchorElement }): void {
    currentTarget.href = linkTo(view);
  }

  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    useDocument.setState(documentAt(view));
    scrollTo(0, 0);
  }

  return (
    <a
      href={linkTo(view)}
      aria-current={isCurrent ? "page" : undefined}
      onPointerDown={refreshLink}
      onFocus={refreshLink}
      onClick={open}
      className="-mb-px flex items-center justify-center border-b-2 border-transparent font-medium text-muted -outline-offset-4 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink max-md:flex-auto md:px-2.5 lg:px-3.5"
    >
      {NAMES[view]}
    </a>
  );
}

export function ViewTabs() {
  const current = useDocument((document) => document.view);

  useEffect(() => {
    document.title = `${NAMES[current]} · Clutterscope`;
  }, [current]);

  return (
    <nav
      aria-label="Views"
      className="flex max-md:order-last max-md:h-10 max-md:w-full md:self-stretch md:max-xl:ml-5"
    >
      {VIEWS.map((view) => (
        <Tab key={view} view={view} isCurrent={view === current} />
      ))}
    </nav>
  );
}
