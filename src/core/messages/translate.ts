import type { AnyTypes, Host } from "../declaration.js";
import { builtInMessages, loadLocales, localeChain } from "./catalogue.js";
import { type Arguments, chooseForm, interpolate } from "./format.js";

/**
 * A message in a host's language. While that language loads, the next in line answers, and the host is refreshed
 * when it arrives. A missing key gives the key.
 */
export function translate<T extends AnyTypes>(host: Host<T>, key: string, args: Arguments = {}): string {
  const fallback = host.element.closest("[data-fallback-locale]")?.getAttribute("data-fallback-locale");
  const chain = localeChain(host.options.locale, fallback ?? undefined);
  loadLocales(chain)?.then(
    () => host.refresh(),
    (error: unknown) => host.report(`its messages failed to load (${error})`),
  );
  for (const locale of chain) {
    const messages = builtInMessages(locale) ?? {};
    const message = Object.hasOwn(messages, key) && messages[key];
    if (message) return interpolate(chooseForm(message, args, locale), args);
  }
  return key;
}
