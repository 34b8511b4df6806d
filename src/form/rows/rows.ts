/** Repeating rows. */
import { closest, contains } from "../../core/runtime/dom.js";
import type { List, Part, Row } from "../fields/types.js";
import { makePart } from "../markup/dom.js";
import type { FormApi } from "../page/api.js";
import type { Extension } from "../page/extensions.js";
import { labelOf } from "../page/labels.js";
import type { Steps } from "../page/steps.js";
import { type ActionSteps, createActions } from "./actions.js";
import { followHandles } from "./handles.js";
import { lengthFault } from "./limits.js";
import { rowFor, scanLists } from "./lists.js";
import { forgetMotion, settledLists } from "./motion.js";
import { keysOf } from "./names.js";
import { fill, followCount, followNumbers, restorePrinted, setRows, unmarkRows } from "./operations.js";
import { keepOrder, noteEdit } from "./order.js";
import { faultyRows, forced, isAutomatic, render, setEditing } from "./view.js";

const OUT_OF_SIGHT = { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" };

export default function rows(
  steps: ActionSteps & Pick<Steps, "reader" | "extensions">,
  api: Pick<FormApi, "validate">,
): Extension {
  const { env, watcher, schemas, model, reader, store, extensions, cycle } = steps;
  const status = makePart("span", "status");
  status.role = "status";
  Object.assign(status.style, OUT_OF_SIGHT);
  // A new node is announced even when its words are the same as before.
  const announce = (list: List, key: string, itemNo?: number): void =>
    watcher.quietly(() => {
      status.ariaLabel = labelOf(list);
      status.replaceChildren(env.formatMessage(key, { itemNo }));
    });
  const { act, move } = createActions(steps, api, announce);
  followHandles(steps, { move }, announce);
  forgetMotion(env.element);

  env.listen("click", ({ target }: Event) => {
    const trigger = closest(target, "[data-part$=-trigger]");
    if (!trigger || !contains(env.element, trigger)) return;
    cycle.reread();
    const part = model.parts.find(({ element }: Part) => element === trigger);
    if (part) env.guard(() => act(part));
  });

  // Ahead of the form's own listener, which would number the rows again.
  env.listen("beforeinput", ({ target }: Event) => model.fieldsOf(target).forEach(noteEdit));

  // Its controls have no form, so Enter in a push container would do nothing.
  env.listen("keydown", (event: Event) => {
    const { key, isComposing, target } = event as KeyboardEvent;
    const field = key === "Enter" && !isComposing && model.fieldOf.get(target as Element);
    const row = field && !field.host && (target as Element).localName === "input" && field.row?.pending;
    if (!row || (target as HTMLInputElement).files) return;
    event.preventDefault();
    act({ element: row.element, name: "done-trigger", row });
  });

  function open(row: Row): void {
    for (let up: Row | undefined = row; up; up = up.list.row) {
      forced.add(up);
      if (up.editing === false) setEditing(store, up, true);
    }
  }

  let isDue = false;
  extensions.rows = {
    keysOf,
    rowFor: (element, list) => rowFor(model, element, list),
    fill: (list, values, options) => fill(model, list, values, options),
    set: (list, wanted) => setRows(model, list, wanted),
    unmark: () => model.lists.forEach(unmarkRows),
    open(row: Row): void {
      open(row);
      isDue = true;
    },
    shown(): void {
      if (isDue) render(steps);
      isDue = false;
    },
  };

  return {
    scan(): void {
      if (status.parentNode !== env.element) env.element.appendChild(status);
      scanLists(steps);
    },
    started(): void {
      if (model.lists.filter(followNumbers).length) cycle.scan();
      // The first look at the rows came before the schema could tell which of them have errors.
      schemas.onReady = (): void => {
        if (!model.parts.some(({ name }: Part) => name === "edit")) return;
        for (const row of faultyRows(steps)) if (isAutomatic(row.list)) open(row);
        watcher.quietly(() => render(steps));
      };
    },
    update(rescanned: boolean): void {
      if (model.lists.filter((list: List) => followCount(steps, list)).length) {
        // After a scan the form calls this again.
        cycle.scan();
        return;
      }
      for (const list of model.lists) {
        list.fault = lengthFault(list);
        settledLists.add(list);
      }
      const numbered = model.lists.flatMap((list: List) => keepOrder(model, list));
      if (numbered.length && reader.readAll(numbered.flatMap((control) => model.fieldsOf(control)))) store.invalidate();
      if (rescanned || env.options.showOpenButtonWhen) render(steps);
    },
    reset(): void {
      const restore = (list: List | undefined): void => {
        if (!list?.printed) return;
        settledLists.delete(list);
        restorePrinted(list);
        for (const [row] of list.printed)
          for (const inner of row.element.querySelectorAll("[data-part=array]")) restore(model.listOf.get(inner));
      };
      for (const list of model.lists) if (!list.row || list.row.pending) restore(list);
    },
  };
}
