import { FolderOpen, Moon, Share2, Sun } from "lucide-react";
import { lazy } from "react";
import { isPresenting, useDocument } from "../state/document-store.ts";
import { chooseTheme, useTheme } from "../state/theme-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { focusRegion } from "../ui/keep-focus.ts";
import { LazyPopover } from "../ui/popover.tsx";
import { OfflineSign } from "./offline-sign.tsx";
import { PresetMenu } from "./preset-menu.tsx";
import { ViewTabs } from "./view-tabs.tsx";

const SharePanel = lazy(() => import("./share/share-panel.tsx"));

function ShareButton() {
  const trigger = (
    <Button look="primary" icon={Share2}>
      <span className="max-sm:sr-only">Share</span>
    </Button>
  );
  return (
    <LazyPopover label="Share" trigger={trigger} heightClass="h-96">
      <SharePanel />
    </LazyPopover>
  );
}

const ScenariosPanel = lazy(() => import("./scenarios/scenarios-panel.tsx"));

function ScenariosButton() {
  const trigger = (
    <Button icon={FolderOpen} title="Save, open or print a scenario" className="max-lg:px-0">
      <span className="max-lg:sr-only">My scenarios</span>
    </Button>
  );
  return (
    <LazyPopover label="My scenarios" trigger={trigger} heightClass="h-64">
      <ScenariosPanel />
    </LazyPopover>
  );
}

function focusMain(): void {
  const main = document.querySelector("main");
  if (main) focusRegion(main);
}

/** Takes the keyboard past the header and the rail. It is a button, as the fragment holds the state. */
function SkipLink() {
  return (
    <button
      type="button"
      onClick={focusMain}
      className="fixed top-2 left-3 z-40 h-9 rounded-lg bg-accent px-3 font-medium text-on-accent not-focus:sr-only"
    >
      Skip to the results
    </button>
  );
}

function ThemeButton() {
  const isDark = useTheme(({ theme }) => theme === "dark");
  return (
    <IconButton
      look="quiet"
      icon={isDark ? Sun : Moon}
      label={isDark ? "Use the light theme" : "Use the dark theme"}
      onClick={() => chooseTheme(isDark ? "light" : "dark")}
    />
  );
}

export function Header() {
  if (useDocument(isPresenting))
    return (
      <header>
        <h1 className="sr-only">Clutterscope</h1>
      </header>
    );
  return (
    <header className="z-30 flex flex-wrap items-center border-b border-line bg-surface px-3 sm:px-4 lg:sticky lg:top-0 lg:h-14 print:hidden">
      <OfflineSign />
      <SkipLink />
      <h1 className="flex h-13 items-center gap-2 text-base font-semibold tracking-tight xl:w-77">
        <img src="icon.svg" alt="" width={26} height={26} />
        <span className="max-[24rem]:sr-only md:max-[52rem]:sr-only">Clutterscope</span>
      </h1>
      <ViewTabs />
      <div className="ml-auto flex items-center gap-1 sm:gap-1.5">
        <ThemeButton />
        <PresetMenu />
        <ScenariosButton />
        <ShareButton />
      </div>
    </header>
  );
}
