/** Moves through a listbox and chooses in it as a native list does, by key and by finger. */
import { getEventKey } from "@zag-js/dom-query";
import { getInteractionModality } from "@zag-js/focus-visible";
import type * as zag from "@zag-js/listbox";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { listWalk } from "../../families/collection/list-walk.js";
import type { ListHost } from "../../families/collection/types.js";
import { visitOf } from "../../families/collection/visit.js";
import { isPageKey, Walker } from "../../families/collection/walk.js";
import type { Listbox, ListboxProps } from "./types.js";

/** What the machine gets as props, for its clicks. */
export interface Clicking {
  walker: Walker;
  isTouch(): boolean;
}

export function keys(host: Host<Listbox>): Hooks<Listbox> {
  const walk = listWalk(host as unknown as ListHost, (value: string, isPlain: boolean) =>
    isPlain ? (host.service as zag.Service).send({ type: "NAVIGATE", value }) : host.api.highlightValue(value),
  );
  walk.many.added = (value: string): void => void host.emit("select", { value });
  walk.stride = (event: KeyboardEvent): number | undefined => {
    const { columnCount = 1, orientation, dir } = host.options;
    const across = Number(columnCount > 1 || orientation === "horizontal");
    const strides = { ArrowRight: across, ArrowLeft: -across, ArrowDown: columnCount, ArrowUp: -columnCount };
    return strides[getEventKey(event as never, { dir }) as keyof typeof strides];
  };
  const walker = new Walker(host, walk);
  const { isTouch } = visitOf(host);
  let revealed: string | null = null;

  function onContentKey(event: KeyboardEvent): boolean {
    const isRefused = event.key.toLowerCase() === "a" && host.options.disallowSelectAll;
    return event.target === event.currentTarget && !host.api.disabled && !isRefused && walker.onKey(event);
  }

  function onInputKey(event: KeyboardEvent): boolean {
    const isCaretKey = /^(ArrowLeft|ArrowRight|Home|End)$/.test(event.key);
    // A screen reader follows the caret only while no item is highlighted.
    if (isCaretKey) queueMicrotask(() => event.defaultPrevented || host.api.clearHighlightedValue());
    return isPageKey(event) && walker.onKey(event);
  }

  /** Zag scrolls only a list that overflows, but a short one may be higher than a zoomed window. */
  function reveal(): void {
    const content = host.first("content") as HTMLElement;
    const id = content.matches(":focus") ? content.getAttribute("aria-activedescendant") : null;
    const item = id && id !== revealed && (content.getRootNode() as Document).getElementById(id);
    if (item && getInteractionModality() !== "pointer") item.scrollIntoView({ block: "nearest", inline: "nearest" });
    revealed = id;
  }

  // An item would pass the focus to the list.
  host.listen(
    host.element,
    "mousedown",
    (event: Event) => {
      if (!host.api.disabled || !host.first("content")?.contains(event.target as Node)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );

  return {
    props: (props: Partial<ListboxProps>) => void Object.assign(props, { walker, isTouch } satisfies Clicking),
    part({ name }: Part<Listbox>, props: PartProps): void {
      if (name !== "content" && name !== "input") return;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      const onKey = name === "content" ? onContentKey : onInputKey;
      props.onKeyDown = (event: KeyboardEvent): unknown => onKey(event) || onKeyDown(event);
    },
    rendered(): void {
      walker.noteChoice();
      reveal();
    },
  };
}
