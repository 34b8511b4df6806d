/** Tells a screen reader which tags a field has, and which come and go. */

import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { closest } from "../../core/runtime/dom.js";
import { describeBySummary, ensureSummary, SUMMARY, summaryProps } from "./tag-summary.js";
import { visitOf } from "./visit.js";

type Tagged = Types<object, { value: string[] }, object>;

export interface TagWords {
  /** Whether the value is shown as tags. */
  applies(): boolean;
  labelOf(value: string): string;
  added(values: string[]): string;
  removed(values: string[]): string;
}

/** The values that are left once each of `others` has taken one away. */
function without(values: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const value of others) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.filter((value: string) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, count - 1);
    return count < 1;
  });
}

/** The kind must declare the part `tag-summary`. */
export function spokenTags<T extends Tagged>(host: Host<T>, words: TagWords): Hooks<T> {
  const visit = visitOf(host);
  let known: string[] | undefined;
  let summarised: string[] | undefined;
  /** A button that removes tags hands the focus to the input, whose description is heard only then. */
  let isByButton = false;

  function tell(values: string[], sort: "added" | "removed"): void {
    if (values.length) announce(host.element, `${words[sort](values).replace(/\.$/, "")}.`);
  }

  function noteAction({ type, target }: Event): void {
    isByButton = type === "click" && !!closest(target, "button");
  }

  host.listen(host.element, "focusout", () => host.render());
  for (const type of ["click", "keydown"]) host.listen(host.element, type, noteAction, true);

  return {
    prepare: () => void ensureSummary(host),
    part({ name }: Part<T>, props: PartProps): void {
      if (name === "input") describeBySummary(host, props);
      if (name !== SUMMARY) return;
      // A description that changes under the focus is read out whole, on top of the news.
      if (!summarised || isByButton || !host.first("input")?.matches(":focus")) summarised = host.api.value;
      Object.assign(props, summaryProps(host, words.applies() ? summarised.map(words.labelOf) : []));
    },
    rendered(): void {
      const [before, { value }] = [known, host.api];
      known = value;
      if (!before || before === value || !words.applies() || !visit.isActive()) return;
      tell(without(before, value), "removed");
      tell(without(value, before), "added");
    },
  };
}
