/** Mail recipients, as mail programs copy them: `"Lee, Ann" <ann@example.com>; bo@example.com`. */
import { piecesOf } from "./pieces.js";

const ADDRESS = String.raw`[^\s@<>,;"]+@[^\s@<>,;"]+`;
const BARE = new RegExp(`^${ADDRESS}$`);
/** Some programs repeat the address as the name. */
const NAMED = new RegExp(`^(?:"[^"]*" ?|'?${ADDRESS} |[^@<>]*)<(${ADDRESS})>$`);

/** The address of a recipient such as `Ann <ann@example.com>`. */
export const addressOf = (item: string): string | undefined => NAMED.exec(item)?.[1];

/** The recipients, if the text holds nothing else. Between semicolons, a name may have a comma without quotation marks. */
export function recipientsIn(text: string): string[] | undefined {
  if (!text.includes("@")) return undefined;
  for (const separator of [/[,;\t\n\r]/, /[;\t\n\r]/]) {
    const pieces = piecesOf(text, separator)?.filter(Boolean) ?? [];
    const areRecipients = pieces.length > 0 && pieces.every((piece: string) => BARE.test(piece) || addressOf(piece));
    // On its own, `red, Ann <ann@example.com>` is as likely two items.
    if (areRecipients && (separator.test(",") || text.includes(";"))) return pieces;
  }
}
