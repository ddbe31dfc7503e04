import { ChevronRight } from "lucide-react";
import type { DerivationKey, DerivationTerm } from "../../../tasks/derivation/derivation.ts";
import { Tex } from "./tex.tsx";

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
