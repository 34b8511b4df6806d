/** An error that the server printed into a field's `error` part. It shows until the visitor changes the field. */
import { authored } from "../../runtime/ledger.js";

/** On an error part whose text is the field's own. It is not in the ledger, so that it lasts as long as the text. */
export const OWN_TEXT = "data-partwise-said";

export const holdsPrintedError = (part: Element | undefined): boolean =>
  !!part?.textContent?.trim() && !part.hasAttribute(OWN_TEXT) && authored(part, "hidden") === null;
