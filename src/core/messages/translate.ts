import type { Page } from "../contract.js";
import { closest } from "../runtime/dom.js";
import { loadLocales, localeChain } from "./catalogue.js";
import { type Arguments, interpolate } from "./format.js";
import { fallbackOf, lookUp } from "./lookup.js";
import { overridesOf } from "./overrides.js";

/** What `translate` needs of a host. */
export interface Speaker {
  readonly element: Element;
  readonly page: Page;
  readonly options: { locale?: string };
  refresh(): void;
  report(problem: unknown, element?: Element): void;
}

const followers = new Set<WeakRef<Speaker>>();
const following = new WeakSet<Speaker>();
/** The chain that a host waits for, or failed to get. */
const awaited = new WeakMap<Speaker, string>();

function refreshFollowers(): void {
  for (const reference of followers) {
    const host = reference.deref();
    if (host) host.refresh();
    else followers.delete(reference);
  }
}

/** A message in a host's language, with its arguments still to fill in. */
export function messageOf(host: Speaker, key: string, args: Arguments, general?: string): string {
  const chain = localeChain(host.options.locale, fallbackOf(host.element));
  if (awaited.get(host) !== `${chain}`) {
    awaited.set(host, `${chain}`);
    loadLocales(chain)?.then(
      () => host.refresh(),
      (error: unknown) => host.report(`its messages failed to load (${error})`),
    );
  }
  // A script of translations may be replaced, or arrive late.
  if (!following.has(host) && closest(host.element, "[data-translations]")) {
    following.add(host);
    followers.add(new WeakRef(host));
    host.page.dataListeners.add(refreshFollowers);
  }
  const overrides = overridesOf(host.element, (problem, holder) => host.report(problem, holder));
  return lookUp(key, args, chain, overrides, general);
}

/**
 * A message in a host's language. While that language loads, the next in line answers, and the host is refreshed
 * when it arrives. A missing key gives the key.
 */
export function translate(host: Speaker, key: string, args: Arguments = {}, general?: string): string {
  return interpolate(messageOf(host, key, args, general), args);
}
