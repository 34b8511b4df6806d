/** The catalogue, for a page's own scripts. */

import { report } from "../loader/report.js";
import { closest } from "../runtime/dom.js";
import { loadLocales, localeChain } from "./catalogue.js";
import { type Arguments, interpolate } from "./format.js";
import { fallbackOf, lookUp } from "./lookup.js";
import { toNodes } from "./markup.js";
import { overridesOf } from "./overrides.js";

/** An element, whose language and translations apply, or a locale. The default is the page. */
export type MessageContext = Element | string;

const elementOf = (context?: MessageContext): Element | undefined =>
  typeof context === "object" ? context : (globalThis.document?.body ?? undefined);

function chainOf(context?: MessageContext): string[] {
  const element = elementOf(context);
  const holder = closest(element, "[data-locale],[lang]");
  const locale =
    typeof context === "string" ? context : holder?.getAttribute("data-locale") || holder?.getAttribute("lang");
  return localeChain(locale || undefined, fallbackOf(element));
}

function textOf(key: string, args: Arguments, context?: MessageContext): string {
  const element = elementOf(context);
  const overrides = element ? overridesOf(element, (problem, holder) => report(holder, "messages", problem)) : [];
  return lookUp(key, args, chainOf(context), overrides);
}

/** Fetches the built-in messages of a language. Until then, `formatMessage` answers in the next one in line. */
export async function loadMessages(context?: MessageContext): Promise<void> {
  await loadLocales(chainOf(context));
}

/** The text for a key. What is no key is taken as the message itself. */
export function formatMessage(key: string, args: Arguments = {}, context?: MessageContext): string {
  return interpolate(textOf(key, args, context), args);
}

/** As `formatMessage`, with line breaks, emphasis, code and links as DOM nodes. */
export function renderMessage(key: string, args: Arguments = {}, context?: MessageContext): DocumentFragment {
  return toNodes(textOf(key, args, context), args);
}
