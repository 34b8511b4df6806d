import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { idOf } from "../../core/runtime/ids.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { ensureParts, fitPart, parts, printedText } from "./parts.js";
import type { Clipboard } from "./types.js";

function idle(host: IdleHost<Clipboard>): boolean {
  inheritLocale(host);
  ensureParts(host);
  host.scan(parts);
  const { value, defaultValue } = host.options;
  const input = host.first("input");
  const id = input && idOf(input, `clip:${host.id}:input`);
  const resting: Record<string, PartProps> = {
    label: { htmlFor: id },
    input: { id, value: value ?? defaultValue ?? printedText(host) ?? "", readOnly: true, "data-readonly": "true" },
    trigger: { type: "button", "aria-label": translate(host, "clipboard.copy") },
  };
  for (const part of Object.keys(parts).flatMap((name: string) => host.parts(name))) {
    const props = part.name === "indicator" ? { hidden: !!part.item.copied } : { ...resting[part.name] };
    fitPart(host, part, props);
    host.draw(part.name, part.element, { ...props, dir: undefined });
  }
  return true;
}

const declaration: IdleDeclaration<Clipboard> = {
  options: {
    /** The text to copy. This applies at the start, and whenever you change it. @default none */
    value: "text",
    /** The text to copy at the start. @default the input's value */
    defaultValue: "text",
    /** For how many milliseconds it shows that the text was copied. */
    timeout: "number",
    /** The id of an element whose text is copied instead. @default none */
    target: "string",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The text to copy has changed. */
    onValueChange: "event",
    /** The text has been copied. */
    onStatusChange: "event",
    /** The browser has refused to copy the text. */
    onCopyError: "event",
  },
  observe: ["value"],
  commands: [
    /** Whether it is showing that the text was copied. */
    "copied",
    /** The text to copy. */
    "value",
    /** Sets the text to copy. */
    "setValue",
    /** Copies the text. */
    "copy",
  ],
  // A browser allows copying only just after a click, so that cannot wait for the network.
  codeFirst: "fetched",
  idle,
};

export default declaration;
