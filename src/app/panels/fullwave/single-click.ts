/** For a button that turns into its opposite: a double click's second half would undo the first. */
export function onSingleClick(act: () => void): (event: { detail: number }) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
