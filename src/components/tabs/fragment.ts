/** Selects the tab that the URL's fragment points at or into, and with `data-hash` writes the fragment in turn. */

import { fragmentOf, fragmentTarget } from "../../core/behaviours/location.js";
import type { Hooks } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { shownTabs } from "./parts.js";
import { targetOf } from "./structure.js";
import type { Tabs, TabsHost, TabsPart, TabsProps } from "./types.js";

const followsHash = (host: TabsHost): boolean | "push" =>
  host.options.hash ?? host.parts("trigger").some(({ element }: TabsPart) => targetOf(element));

/** The tab that the URL asks for, and the element that it names. */
export function askedByUrl(host: TabsHost): { value?: string; target: HTMLElement | null } {
  const id = fragmentOf(location.hash);
  const target = fragmentTarget(host.element);
  const parts = [...host.parts("trigger"), ...host.parts("content")].filter(({ item }: TabsPart) => !item.disabled);
  const named =
    followsHash(host) && parts.find(({ item, element }: TabsPart) => item.value === id || targetOf(element) === id);
  return { value: (named || parts.find(({ element }: TabsPart) => element.contains(target)))?.item.value, target };
}

export function fragment(host: TabsHost): Hooks<Tabs> {
  const follows = (): boolean | "push" => followsHash(host);
  const wasIdle = shownTabs.has(host);
  let fallback: string | null | undefined;
  /** The value that the URL asked for, which need not be written back. */
  let asked: string | null | undefined;

  /** The browser could not scroll to a target that was hidden. */
  function scrollTo(target: HTMLElement | null): void {
    if (target && host.element.contains(target))
      requestAnimationFrame(() => target.scrollIntoView({ block: "nearest" }));
  }

  function followUrl(): void {
    const { value = follows() && !location.hash ? fallback : undefined, target } = askedByUrl(host);
    if (!value || value === host.api.value) return;
    asked = value;
    host.api.setValue(value);
    scrollTo(target);
  }

  host.listen(windowOf(host.element), "hashchange", followUrl);

  return {
    props(props: Partial<TabsProps>): void {
      if (host.running) return;
      const { value, target } = askedByUrl(host);
      fallback = props.defaultValue;
      if (!value || value === fallback || wasIdle) return;
      props.defaultValue = value;
      scrollTo(target);
    },
    started(): void {
      if (wasIdle) followUrl();
    },
    event(name: string, detail: unknown): undefined {
      if (name !== "value-change") return;
      const { value } = detail as { value: string | null };
      const isAsked = value === asked;
      asked = undefined;
      if (!follows() || isAsked) return;
      const trigger = host.parts("trigger").find(({ item }: TabsPart) => item.value === value);
      const id = trigger && (targetOf(trigger.element) ?? trigger.item.value);
      const url = new URL(location.href);
      url.hash = id ? encodeURIComponent(id) : "";
      if (url.href !== location.href)
        history[follows() === "push" ? "pushState" : "replaceState"](history.state, "", url);
    },
  };
}
