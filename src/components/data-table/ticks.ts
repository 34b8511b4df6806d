/** Keeps the rows' checkboxes in step with the selection. They alone decide what posts. */
import { fireEdit, setUnwatched } from "../../core/behaviours/field/assignment.js";
import { contains } from "../../core/runtime/dom.js";
import { perHost } from "../../families/entry/per-host.js";
import { type Entry, inOrder, type Key, type Model } from "./model.js";
import { listenFirst, storeOf, update } from "./store.js";
import type { TableHost } from "./types.js";

export type Selectable = Entry & { box: HTMLInputElement };

export const SELECTED = "data-selected";

/** In the order of the page. */
export const selectable = (model: Model): Selectable[] =>
  inOrder(model).filter((entry: Entry): entry is Selectable => !!entry.box && !entry.box.matches(":disabled"));

export const isShown = ({ isHidden, row }: Entry): boolean => !isHidden && !row.hidden;

export const ticksOf = perHost((host: TableHost) => {
  const store = storeOf(host);
  /** By row, whether the server printed it ticked. */
  let printed = new Map<Key, boolean>();
  /** The rows that are selected, but unticked for as long as they are hidden. */
  let setAside = new Set<Key>();
  let known: Model | undefined;
  let isFiring = false;
  /** A checkbox shows its new state during its click, but tells of it only afterwards. Until then it is left alone. */
  let pressed: EventTarget | null = null;

  listenFirst(host, "click", ({ target }: Event) => {
    if (isFiring || (target as HTMLInputElement).type !== "checkbox" || !contains(host.element, target as Node)) return;
    pressed = target;
    // The page may refuse the click.
    setTimeout(() => {
      if (pressed !== target || host.signal.aborted) return;
      pressed = null;
      update(host);
    });
  });
  listenFirst(host, "input", () => {
    pressed = null;
  });

  /** A row is as the visitor left it, unless it is new or the server now prints it otherwise. */
  function takeRows(model: Model): void {
    const before = printed;
    const selected = new Set<Key>();
    printed = new Map();
    for (const { key, box } of model.entries) {
      if (!box) continue;
      printed.set(key, box.defaultChecked);
      // A morph may give a nameless row's element to another record, so there only the checkbox is believed.
      const isKept = before.get(key) === box.defaultChecked && (typeof key === "string" || setAside.has(key));
      if (isKept ? store.selected.has(key) : box.checked) selected.add(key);
    }
    store.selected = selected;
    known = model;
  }

  function fire(boxes: HTMLInputElement[]): void {
    isFiring = true;
    for (const box of boxes) for (const type of ["input", "change"] as const) fireEdit(box, type);
    isFiring = false;
  }

  function write(): void {
    const isSwap = known !== store.model;
    if (isSwap) takeRows(store.model);
    const changed: HTMLInputElement[] = [];
    setAside = new Set();
    for (const entry of store.model.entries) {
      const { key, box, rows } = entry;
      const isSelected = store.selected.has(key);
      const isTicked = isSelected && (isShown(entry) || !!host.options.keepHidden);
      if (isSelected && !isTicked) setAside.add(key);
      if (box && box !== pressed && box.checked !== isTicked) {
        // A tick that returns after a swap is no edit, and an event might ask the server for the next swap.
        if (isSwap) box.checked = isTicked;
        else setUnwatched(box, "checked", isTicked);
        if (!isSwap) changed.push(box);
      }
      if (box) for (const row of rows) row.toggleAttribute(SELECTED, isTicked);
    }
    if (changed.length) queueMicrotask(() => fire(changed));
  }

  function note(entries: Entry[], isSelected: (entry: Selectable) => boolean): void {
    for (const entry of entries) {
      if (entry.box && isSelected(entry as Selectable)) store.selected.add(entry.key);
      else store.selected.delete(entry.key);
    }
  }

  return {
    write,
    note,
    /** Whether a click on a checkbox is under way. */
    isPressed: (): boolean => !!pressed,
    /** Whether the event that is under way comes from here. */
    isFiring: (): boolean => isFiring,
    set(entries: Entry[], isSelected: (entry: Selectable) => boolean): void {
      note(entries, isSelected);
      update(host);
    },
  };
});
