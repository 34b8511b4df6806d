/** What tooltips and hover cards share: they describe a trigger that has a job of its own. */

import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { ownersOf } from "../../core/runtime/binder.js";
import { around } from "../../core/runtime/generate.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { placed } from "../../core/runtime/order.js";
import { describedControl } from "./idle.js";

type Hint = Types<{ open?: boolean; defaultOpen?: boolean }, { open: boolean }, object>;

const STATE = ["data-state", "data-ownedby", "data-value", "data-current", "data-placement", "data-side"];

export function findsTrigger<T extends Hint>(host: Host<T>): Hooks<T> {
  return {
    prepare(): void {
      if (host.find("trigger").length) return;
      const trigger = describedControl(host);
      if (trigger) host.claim(trigger, "trigger");
    },
  };
}

/** A popup's own `<div>` would end the paragraph around a hint when a snapshot is parsed. */
export function inSentence<T extends Hint>(host: Host<T>): Hooks<T> {
  return {
    prepare(): void {
      const [content] = host.find("content");
      if (content) host.ensure("positioner", { tag: "span", place: around(content) });
      for (const within of host.find("arrow")) host.ensure("arrow-tip", { tag: "span", within });
    },
  };
}
placed({ before: ["popup"] }, inSentence);

export function hint<T extends Hint>(host: Host<T>): Hooks<T> {
  let wasOpen = false;
  const otherOwner = (element: Element): { kind?: string } | undefined =>
    ownersOf(element).find((owner: object) => owner !== host);

  return {
    part({ name, element }: Part<T>, props: PartProps): void {
      if (name === "arrow-tip") props.style = { ...(props.style as object), display: "block" };
      if (name !== "trigger") return;
      const other = otherOwner(element);
      if (!other) return;
      for (const key of STATE) props[key] = undefined;
      props["data-scope"] = other.kind;
      // A hint must not cover the popup that the same trigger has opened.
      if (!element.matches("[aria-haspopup][aria-expanded=true]")) return;
      for (const key of ["onPointerMove", "onPointerOver", "onPointerEnter", "onFocus"]) {
        props[key] &&= (): void => undefined;
      }
    },
    rendered(): void {
      wasOpen = host.api.open;
    },
    // A pointer that returns before the hint has closed reports a second opening.
    event: (name: string, detail: unknown) => name !== "open-change" || !wasOpen || !(detail as Hint["api"]).open,
    stop(): undefined {
      // The popup leaves its trigger marked as collapsed, which this one never was.
      for (const { element } of host.parts("trigger")) {
        if (!otherOwner(element)) overwrite(element, [["aria-expanded", authored(element, "aria-expanded")]]);
      }
    },
  };
}
placed({ after: ["popup"] }, hint);
