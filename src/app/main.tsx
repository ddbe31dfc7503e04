import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { startGivingWayToDrags } from "./jobs/workers.ts";
import { startOffline } from "./shell/offline.ts";
import { useDocument } from "./state/document-store.ts";
import { startStoringPictures } from "./state/floor-picture.ts";
import { startLinkSync } from "./state/link-sync.ts";
import { startStoringSurveys } from "./state/stored-surveys.ts";
import { startTheme } from "./state/theme-store.ts";
import { startDimmingStale } from "./ui/dim-stale.ts";
import { startIgnoringDoubleClicks } from "./ui/double-clicks.ts";
import { InputChanges } from "./ui/error-boundary.tsx";
import { startKeepingFocus } from "./ui/keep-focus.ts";
import { PrintWhenReady } from "./ui/printing.tsx";
import "./styles/index.css";

startTheme();
startStoringSurveys();
startStoringPictures();
startLinkSync();
startIgnoringDoubleClicks();
startGivingWayToDrags();

const root = document.getElementById("root");
if (!root) throw new Error("The page has no root element.");
startDimmingStale(root);
startKeepingFocus(root);

createRoot(root).render(
  <StrictMode>
    <InputChanges value={useDocument.subscribe}>
      <App />
      <PrintWhenReady />
    </InputChanges>
  </StrictMode>,
);

if (import.meta.env.PROD) void startOffline(import.meta.url);
