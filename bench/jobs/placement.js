import { limitRow } from "../harness/report.js";

export default async function placement({ tiny, interleave, inBrowser }) {
  const size = tiny ? { radars: 1, scatterers: 20 } : { radars: 4, scatterers: 2000 };
  const { placed } = await interleave({ placed: () => inBrowser("placement", "place", size) });
  return [
    limitRow("Place 4 radars among 50 walls and 2,000 scatterers with shadows", placed.seconds, {
      limit: 20,
      unit: "s",
      detail: `they cover ${(100 * placed.coveredShare).toFixed(1)}%`,
    }),
  ];
}
