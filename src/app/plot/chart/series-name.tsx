import { Subscripts } from "../../ui/subscripts.tsx";
import type { ChartLine } from "./types.ts";

/** A name in a legend or a tip: ours with its subscripts, or a user's just as it was typed. */
export function SeriesName({ name, plain }: Pick<ChartLine, "name" | "plain">) {
  if (!plain) return <Subscripts>{name}</Subscripts>;
  return (
    <bdi title={name} className="inline-block max-w-28 truncate align-top">
      {name}
    </bdi>
  );
}
