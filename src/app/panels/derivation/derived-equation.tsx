import { ChevronRight } from "lucide-react";
import type {
  Derivation,
  DerivationKey,
  DerivationTerm,
} from "../../../tasks/derivation/derivation.ts";
import { Caption } from "../../ui/layout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { Tex, TexLine } from "./tex.tsx";

interface TermListProps {
  terms: readonly DerivationTerm[];
  onOpen: (key: DerivationKey) => void;
}

/** Each symbol in words, with its value. A derived one links to its own derivation. */
export function TermList({ terms, onOpen }: TermListProps) {
  if (terms.length === 0) return null;
  return (
    <table aria-label="Symbols" className="w-full text-[13px]">
      <tbody>
        {terms.map(({ name, symbolTex, valueTex, familiar, opens }) => (
          <tr key={name} className="h-8 border-t border-line">
            <td className="w-0 pr-3">
              <Tex>{symbolTex}</Tex>
            </td>
            <th scope="row" className="text-left font-normal">
              {opens ? (
                <button
                  type="button"
                  onClick={() => onOpen(opens)}
                  className="min-h-7 w-full rounded-md text-left font-medium text-accent hover:underline"
                >
                  {name}
                  <ChevronRight aria-hidden size={14} className="inline" />
                </button>
              ) : (
                name
              )}
            </th>
            <td className="pl-3 text-right">
              {familiar && (
                <span className="mr-1.5 text-xs whitespace-nowrap text-muted max-sm:hidden">
                  {familiar} ={" "}
                </span>
              )}
              <Tex>{valueTex}</Tex>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const METHODS: Record<NonNullable<Derivation["method"]>, string> = {
  quadrature: "This value is computed by quadrature, so there is no arithmetic to show.",
  transform: "This value is computed by numerical transform, so there is no arithmetic to show.",
  search: "This value is found by a search, and not from an equation.",
  simulation: "This model has no formula, so its value comes from random trials.",
};

function Result({ value, resultTex, shown, isConverted, method }: Derivation) {
  if (resultTex === undefined)
    return <p className="text-muted">{method ? "Too costly to compute" : "No value"}</p>;
  return (
    <p data-worked-value={value} className="flex flex-wrap items-baseline gap-x-2">
      {isConverted && <Tex>{`${resultTex} =`}</Tex>}
      <span className="text-lg font-semibold text-accent tabular-nums">
        {shown ?? <Tex>{resultTex}</Tex>}
      </span>
    </p>
  );
}

/** The equation, the same with its numbers, and the result, with what to know about them. */
export function DerivedEquation({ derivation }: { derivation: Derivation }) {
  const { symbolTex, formulaTex, valuesTex, method, note, correction } = derivation;
  const lines = [formulaTex, valuesTex].filter((line) => line !== undefined);
  return (
    <>
      <div className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-1.5 gap-y-3 rounded-lg bg-sunken p-3 max-sm:text-[13px]">
        {[...lines, null].map((line, index) => (
          <div key={index} className="contents">
            <div className="text-right">
              <Tex>{index === 0 ? `${symbolTex} =` : "="}</Tex>
            </div>
            {line === null ? <Result {...derivation} /> : <TexLine>{line}</TexLine>}
          </div>
        ))}
      </div>
      {(method ?? note) && (
        <Caption>
          {method && <span className="text-ink">{METHODS[method]} </span>}
          <Subscripts>{note ?? ""}</Subscripts>
        </Caption>
      )}
      {correction && (
        <Caption>
          <span className="font-medium text-warning">Note on the print: </span>
          <Subscripts>{correction}</Subscripts>
        </Caption>
      )}
    </>
  );
}
