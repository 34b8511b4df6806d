/** Repeating rows. */
import { closest, contains } from "../../core/runtime/dom.js";
import type { List, Part, Row } from "../fields/types.js";
import type { Form } from "../form.js";
import { makePart } from "../markup/dom.js";
import type { Rows } from "../page/extensions.js";
import { createActions } from "./actions.js";
import { lengthFault } from "./limits.js";
import { rowFor, scanLists } from "./lists.js";
import { keysOf } from "./names.js";
import { fill, followCount, restorePrinted, setRows, unmarkRows } from "./operations.js";
import { faultyRows, forced, isAutomatic, render, setEditing } from "./view.js";

const OUT_OF_SIGHT = { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" };

export default function rows(form: Form): Rows {
  const status = makePart("span", "status");
  status.role = "status";
  Object.assign(status.style, OUT_OF_SIGHT);
  // A new node is announced even when its words are the same as before.
  const act = createActions(form, (key: string, itemNo: number) =>
    form.quietly(() => status.replaceChildren(form.formatMessage(key, { itemNo }))),
  );

  form.listen("click", ({ target }: Event) => {
    const trigger = closest(target, "[data-part$=-trigger]");
    if (!trigger || !contains(form.element, trigger)) return;
    form.reread();
    const part = form.parts.find(({ element }: Part) => element === trigger);
    if (part) form.guard(() => act(part));
  });

  // Its controls have no form, so Enter in a push container would do nothing.
  form.listen("keydown", (event: Event) => {
    const { key, isComposing, target } = event as KeyboardEvent;
    const field = key === "Enter" && !isComposing && form.fieldOf.get(target as Element);
    const row = field && !field.host && (target as Element).localName === "input" && field.row?.pending;
    if (!row || (target as HTMLInputElement).files) return;
    event.preventDefault();
    act({ element: row.element, name: "done-trigger", row });
  });

  function open(row: Row): void {
    for (let up: Row | undefined = row; up; up = up.list.row) {
      forced.add(up);
      if (up.editing === false) setEditing(form, up, true);
    }
  }

  let isDue = false;
  form.rows = {
    keysOf,
    rowFor: (element, list) => rowFor(form, element, list),
    fill: (list, values, options) => fill(form, list, values, options),
    set: (list, wanted) => setRows(form, list, wanted),
    unmark: () => form.lists.forEach(unmarkRows),
    scan(): void {
      if (status.parentNode !== form.element) form.element.appendChild(status);
      scanLists(form);
    },
    started(): void {
      // The first look at the rows came before the schema could tell which of them have errors.
      form.schemas.onReady = (): void => {
        if (!form.parts.some(({ name }: Part) => name === "edit")) return;
        for (const row of faultyRows(form)) if (isAutomatic(row.list)) open(row);
        form.quietly(() => render(form));
      };
    },
    update(rescanned: boolean): void {
      if (form.lists.filter((list: List) => followCount(form, list)).length) {
        // After a scan the form calls this again.
        form.scan();
        return;
      }
      for (const list of form.lists) list.fault = lengthFault(list);
      if (rescanned) render(form);
    },
    open(row: Row): void {
      open(row);
      isDue = true;
    },
    shown(): void {
      if (isDue) render(form);
      isDue = false;
    },
    reset(): void {
      const restore = (list: List | undefined): void => {
        if (!list?.printed) return;
        restorePrinted(list);
        for (const [row] of list.printed)
          for (const inner of row.element.querySelectorAll("[data-part=array]")) restore(form.listOf.get(inner));
      };
      for (const list of form.lists) if (!list.row || list.row.pending) restore(list);
    },
  };
  return form.rows;
}
