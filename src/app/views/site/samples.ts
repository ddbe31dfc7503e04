import { useEffect } from "react";
import { SITE_SETTINGS } from "../../../core/document/settings/site.ts";
import { messageOf } from "../../../core/errors.ts";
import { runTask } from "../../jobs/task-policies.ts";
import { useDocument } from "../../state/document-store.ts";
import { useSamples, type Sample, type SampleKind } from "../../state/shown-survey.ts";
import { useAwaitedSurvey } from "../../state/site.ts";

const KINDS = Object.keys(SITE_SETTINGS["site.sample"].options) as SampleKind[];

async function generate(kind: SampleKind): Promise<void> {
  useSamples.setState({ [kind]: {} });
  const sample = await runTask("sampleSurvey", { kind }).then(
    (survey) => ({ survey }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  useSamples.setState({ [kind]: sample });
}

/** All three are made at once, so that choosing another never empties the view. */
function generateMissing(): void {
  for (const kind of KINDS) {
    const sample = useSamples.getState()[kind];
    if (!sample || sample.error !== undefined) void generate(kind);
  }
}

/** The user's survey, or else the chosen sample once it is ready. */
export function useShownSurvey(): Sample & { retry: () => void } {
  const own = useDocument((document) => document.survey);
  const kind = useDocument(({ settings }) => settings["site.sample"]);
  const searching = useAwaitedSurvey((awaited) => awaited.searching);
  const sample = useSamples((samples) => (searching ? undefined : samples[kind]));

  useEffect(generateMissing, []);

  return { ...(own ? { survey: own } : sample), retry: generateMissing };
}
