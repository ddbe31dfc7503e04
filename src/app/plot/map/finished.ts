/** What a picture is saved from. Saving waits for the work, so nothing here means that it failed. */
export function finished<Drawn>(drawn: Drawn | null | undefined): Drawn {
  if (drawn === null || drawn === undefined) throw new Error("There is nothing to save yet.");
  return drawn;
}
