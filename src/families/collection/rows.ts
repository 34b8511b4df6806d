/** Builds the items of a flat list whose data is not written as parts. A closed list builds none. */
import type { Hooks } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { generatedParts } from "./item-parts.js";
import { type Entry, listOf } from "./model.js";
import { buildItem, layOut, lookOf, WHOLE_ROWS } from "./row-layout.js";
import { Stage } from "./stage.js";
import type { ListHost, ListTypes } from "./types.js";
import { ListWindow } from "./window.js";

export function rows(host: ListHost): Hooks<ListTypes> {
  const list = listOf(host);
  const stage = new Stage(host, generatedParts);
  const pane = new ListWindow(() => host.render());
  let drawn: unknown[] = [];
  let highlighted: string | null = null;
  let query = "";
  let isStale = false;

  function compose(container: HTMLElement, entries: Entry[], spacers: HTMLElement[]): void {
    const children = layOut(stage, entries, (entry: Entry) => buildItem(host, entry, list.build?.(entry)));
    stage.place(container, [...spacers.slice(0, 1), ...children, ...spacers.slice(1)]);
  }

  function show(entries: Entry[], target: number): void {
    const container = host.first("list") ?? (host.first("content") as HTMLElement);
    const scroller = isGenerated(container) ? (host.first("content") as HTMLElement) : container;
    const { columnCount = 1, orientation } = host.options;
    const isWindowed = entries.length > WHOLE_ROWS && columnCount < 2 && orientation !== "horizontal";
    const draw = (start: number, end: number): void => {
      const wanted = [container, entries, start, end];
      if (wanted.every((each: unknown, index: number) => each === drawn[index])) return;
      drawn = wanted;
      const slice = entries.slice(start, end);
      stage.draw(() => compose(container, slice, isWindowed ? [pane.before, pane.after] : []));
      // Assistive technology cannot count the rows that are left out, or have yet to be fetched.
      const isPartial = isWindowed || list.hasMore;
      slice.forEach((entry: Entry, index: number) => {
        const item = stage.find(entry) as HTMLElement;
        item.ariaSetSize = isPartial ? `${list.hasMore ? -1 : entries.length}` : null;
        item.ariaPosInSet = isPartial ? `${start + index + 1}` : null;
      });
      // The window is measured next, and a row has no style until it is bound.
      stage.render(false);
    };
    overwrite(scroller, [["data-windowed", isWindowed ? "" : null]]);
    pane.attach(isWindowed ? scroller : undefined);
    if (!isWindowed) draw(0, entries.length);
    else {
      const elementAt = (index: number): HTMLElement | undefined => stage.find(entries[index]);
      pane.render({ scroller, count: entries.length, draw, elementAt }, target);
    }
  }

  function clear(): void {
    stage.draw();
    pane.attach();
    drawn = [];
  }

  return {
    started: () => void stage.dropStale(lookOf(host)),
    refreshed(): void {
      if (stage.dropStale(lookOf(host))) clear();
      isStale = true;
    },
    rendered(): void {
      const { open, highlightedValue } = host.api;
      if (list.query !== query || open === false) pane.rewind();
      query = list.query;
      if (open === false) {
        highlighted = null;
        // The rows stay as they are while the popup fades.
        if (drawn.length && host.first("content")?.hidden) clear();
        return;
      }
      if (!list.supplied && host.parts("item").length) return void clear();
      const before = stage.find(list.listed(highlightedValue ?? ""));
      show(list.shown, highlightedValue === highlighted && drawn.length ? -1 : list.indexOf(highlightedValue));
      highlighted = highlightedValue;
      stage.render(isStale);
      isStale = false;
      // `aria-activedescendant` was written before its row came or went.
      if (before !== stage.find(list.listed(highlightedValue ?? ""))) host.render();
    },
    stop(): undefined {
      pane.attach();
    },
  };
}
