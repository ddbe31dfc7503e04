import { clsx } from "clsx";
import { formatNumber, formatQuantity } from "../../../core/quantity/format.ts";
import { numbersOf } from "../../jobs/status.ts";
import type { TaskJob } from "../../jobs/use-job.ts";
import { DerivationButton } from "../../panels/derivation/derivation-button.tsx";
import { Readout } from "../../ui/readout.tsx";

/** A share of all looks. Only a true 0 or 1 is shown as one. */
function percent(share: number | null | undefined): string {
  if (share === undefined) return "…";
  if (share === null) return formatQuantity(null, "probability");
  if (share > 0 && share < 1e-4) return "< 0.01%";
  if (share < 1 && share > 0.9995) return "> 99.9%";
  return `${formatNumber(100 * share, share < 0.01 ? 2 : 3)}%`;
}

/** Every look, split into those that see the target and those lost to each cause. */
export function LossBar({ summary }: { summary: TaskJob<"summary"> }) {
  const { pdc, noiseFactor = 1, shadowFactor, clutterFactor, losses } = summary.value ?? {};
  const hasShadows = shadowFactor !== undefined;
  const shadow = {
    name: "Lost to shadow",
    share: losses === null ? null : losses?.shadow,
    colour: "bg-shadow",
    factor: {
      result: "shadowFactor" as const,
      name: "Shadow’s factor",
      value: shadowFactor,
      meaning:
        "What shadows leave of the looks that clear the noise, however well clutter is suppressed.",
    },
  };
  const parts = [
    { name: "Seen", share: pdc, colour: "bg-accent" },
    {
      name: "Lost to clutter",
      share: losses === null ? null : losses?.clutter,
      colour: "bg-clutter",
      factor: {
        result: "clutterFactor" as const,
        name: "Clutter’s factor",
        value: clutterFactor,
        meaning: "Of the looks that clear the noise, the share that clear the clutter too.",
      },
    },
    ...(hasShadows ? [shadow] : []),
    {
      name: "Lost to noise",
      share: summary.value && (losses?.noise ?? 1 - noiseFactor),
      colour: "bg-noise",
      factor: {
        result: "noiseFactor" as const,
        name: "Noise’s factor",
        value: summary.value?.noiseFactor,
        meaning: "The share of looks that would see the target with no clutter.",
      },
    },
  ];

  return (
    <div className="flex flex-col gap-2.5">
      <div
        role="img"
        aria-label={`P DC is ${formatQuantity(pdc ?? null, "probability")} of the whole bar`}
        className="flex h-3 overflow-hidden rounded-full bg-sunken contain-strict"
      >
        {parts.map(({ name, share, colour }) => (
          <div key={name} className={colour} style={{ width: `${100 * (share ?? 0)}%` }} />
        ))}
      </div>
      <dl
        className={clsx(
          "grid gap-x-3 text-[13px]",
          hasShadows
            ? "grid-cols-2 gap-y-2 min-[1400px]:grid-cols-[3fr_4fr_4fr_4fr]"
            : "grid-cols-3 max-xl:grid-cols-[3fr_5fr_5fr] max-xl:gap-x-1",
        )}
      >
        {parts.map(({ name, share, colour, factor }) => (
          <div key={name}>
            <dt className="flex items-center gap-1.5 whitespace-nowrap text-muted">
              <span className={`size-2 shrink-0 rounded-full ${colour}`} />
              {name}
            </dt>
            <dd className="flex flex-wrap items-baseline gap-x-2 pl-3.5 tabular-nums max-md:flex-col">
              <span className="text-base font-semibold">{percent(share)}</span>
              <span title={factor?.meaning} className="text-xs whitespace-nowrap text-muted">
                {factor ? "factor " : "of looks"}
                {factor && (
                  <Readout
                    result={factor.result}
                    value={factor.value}
                    unit="probability"
                    job={numbersOf(summary)}
                  />
                )}
                {factor && <DerivationButton of={factor.result} name={factor.name} />}
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
