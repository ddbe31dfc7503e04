const LINE_WIDTH = 100;
const GAP = "  ";

export type Row = [term: string, description: string];

function wrap(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g");
  return text.match(line) ?? [];
}

/** A titled list of terms, with their descriptions wrapped in a second column. */
export function section(title: string, rows: Row[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 2 * GAP.length;
  const lines = rows.map(([term, description]) => {
    const wrapped = wrap(description, LINE_WIDTH - indent).join(`\n${" ".repeat(indent)}`);
    return (GAP + term).padEnd(indent) + wrapped;
  });
  return [`${title}:`, ...lines].join("\n");
}
