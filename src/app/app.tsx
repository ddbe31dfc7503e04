import { lazy, type ComponentType } from "react";
import type { View } from "../core/document/document.ts";
import { Header } from "./shell/header.tsx";
import { useCfgDrop } from "./shell/scenarios/cfg-drop.ts";
import { useDocument } from "./state/document-store.ts";
import { LazyBoundary } from "./ui/error-boundary.tsx";
import ExploreView from "./views/explore/explore-view.tsx";

/** Only the first view is in the first script. The others load when opened. */
const VIEW_COMPONENTS: Record<View, ComponentType> = {
  explore: ExploreView,
  paper: lazy(() => import("./views/paper/paper-view.tsx")),
  design: lazy(() => import("./views/design/design-view.tsx")),
  site: lazy(() => import("./views/site/site-view.tsx")),
  learn: lazy(() => import("./views/learn/learn-view.tsx")),
  waves: lazy(() => import("./views/waves/waves-view.tsx")),
};

const EmbedView = lazy(() => import("./views/embed/embed-view.tsx"));

export function App() {
  const embed = useDocument((document) => document.embed);
  const view = useDocument((document) => document.view);
  useCfgDrop(!embed);
  const CurrentView = VIEW_COMPONENTS[view];
  return (
    <>
      {!embed && <Header />}
      <LazyBoundary key={view} fallback={<main aria-busy className="h-dvh" />}>
        {embed ? <EmbedView embed={embed} /> : <CurrentView />}
      </LazyBoundary>
    </>
  );
}
