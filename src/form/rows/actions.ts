/** What the triggers of an array do. */
import { withMoved } from "../../core/behaviours/reorder/reorder.js";
import { optionTable, readOptions } from "../../core/runtime/options.js";
import { build, entriesOf } from "../data/entries.js";
import { conceal } from "../fields/spots.js";
import type { List, Part, Row } from "../fields/types.js";
import { resetControl } from "../markup/controls.js";
import { all, CONTROLS, type Control, focusIn, isVisible } from "../markup/dom.js";
import type { FormApi } from "../page/api.js";
import type { Steps } from "../page/steps.js";
import { getAt, isBlank, isWithin } from "../values/paths.js";
import { maxItemsOf } from "./limits.js";
import { listFor } from "./lists.js";
import { restorePrinted, setRows } from "./operations.js";
import { faultyRows, forced, isAutomatic, neighbourOf, render, setEditing, type ViewSteps } from "./view.js";

const PUSH_VALUE = optionTable({ pushValue: "text" });

function pushValueOf(trigger: HTMLElement): unknown {
  const { pushValue } = readOptions(trigger, PUSH_VALUE, () => {}) as { pushValue?: string };
  try {
    return JSON.parse(pushValue as string);
  } catch {
    // A plain word needs no quotes.
    return pushValue;
  }
}

export type ActionSteps = ViewSteps & Pick<Steps, "watcher" | "dataWriter" | "checker" | "cycle">;

export interface Actions {
  /** Does what a trigger stands for. */
  act(part: Part): void;
  /** Puts a row in another's place. Returns its trigger of this name, which gets the focus. */
  move(row: Row, other: Row | undefined, trigger: string): HTMLElement | undefined;
}

export function createActions(
  steps: ActionSteps,
  api: Pick<FormApi, "validate">,
  announce: (list: List, key: string, itemNo: number) => void,
): Actions {
  const { env, watcher, model, store, dataWriter, checker, cycle } = steps;
  const partOf = (name: string, test: (part: Part) => unknown): HTMLElement | undefined =>
    model.parts.find((part: Part) => part.name === name && test(part) && isVisible(part.element))?.element;
  const triggerOf = (list: List): HTMLElement | undefined =>
    partOf("open-trigger", ({ element }) => listFor(model, element) === list) ??
    partOf("add-trigger", ({ element }) => listFor(model, element) === list && !element.matches(":disabled"));

  function change(run: () => void): void {
    watcher.quietly(run);
    cycle.commit();
    watcher.quietly(() => render(steps));
  }

  function add(list: List, value: unknown, editing: boolean): Row | undefined {
    const { length } = list.rows;
    if (length >= maxItemsOf(steps, list)) return;
    list.serverFault = undefined;
    watcher.quietly(() => {
      if (list.isMirror) return dataWriter.writeAt(`${list.path}/${length}`, value ?? {});
      const open = list.rows.filter((row: Row) => row.editing);
      const faulty = open.length && isAutomatic(list) && faultyRows(steps);
      for (const row of open)
        if (faulty && !faulty.has(row) && !isBlank(getAt(store.data, row.keys))) row.editing = false;
      const row = setRows(model, list, [...list.rows, undefined]).at(-1) as Row;
      row.editing = editing && list.options.containerMode !== "view";
      forced.add(row);
      cycle.scan();
      if (value != null) dataWriter.writeAt(row.path, value, { gentle: true, pending: row.pending });
    });
    cycle.commit();
    announce(list, "form.rowAdded", length + 1);
    return list.rows[length];
  }

  function remove(row: Row): void {
    const { list } = row;
    const index = list.rows.indexOf(row);
    list.revealed = true;
    list.serverFault = undefined;
    change(() => {
      if (list.isMirror) return dataWriter.writeAt(row.path, undefined);
      setRows(
        model,
        list,
        list.rows.filter((each: Row) => each !== row),
      );
      cycle.scan();
    });
    const neighbour = list.rows[index] ?? list.rows[index - 1];
    const shown = neighbour && isVisible(neighbour.element) && neighbour.element;
    focusIn(shown || triggerOf(list) || list.newcomer?.element || list.element);
    announce(list, "form.rowRemoved", index + 1);
  }

  function move(row: Row, other: Row | undefined, name: string): HTMLElement | undefined {
    const { list } = row;
    if (!other) return;
    const moved = withMoved(list.rows, row, other);
    forced.add(row);
    change(() => {
      if (list.isMirror)
        return dataWriter.writeAt(
          list.path,
          moved.map(({ keys }: Row) => getAt(store.data, keys)),
        );
      setRows(model, list, moved);
      cycle.scan();
    });
    const place = moved.indexOf(row);
    // The rows of an array without controls stay, and their values move.
    const trigger = partOf(name, (part: Part) => part.row === list.rows[place]);
    trigger?.focus();
    announce(list, "form.rowMoved", place + 1);
    return trigger;
  }

  function clearNewcomer(row: Row): void {
    change(() => {
      for (const list of model.lists) if (list.row?.pending === row) restorePrinted(list);
      all<Control>(row.element, CONTROLS).forEach(resetControl);
      for (const spot of model.spots) if (isWithin(spot.path, row.path)) conceal(spot);
      row.editing = false;
      cycle.scan();
    });
  }

  async function push(newcomer: Row): Promise<void> {
    const { list, path, keys } = newcomer;
    const isValid = await api.validate(newcomer.element, { focus: true });
    // A second click that waited for the same answer finds that the row has joined.
    if (!isValid || newcomer.path !== path || env.signal.aborted) return;
    const value = getAt(build(entriesOf(model, (spot) => isWithin(spot.path, path))), keys);
    const uploads = [...model.fields.values()].filter(
      (field) => isWithin(field.path, path) && (field.element as Control).files?.length,
    );
    const files = uploads.map((field) => [field.path, (field.element as Control).files as FileList] as const);
    const row = add(list, value, false);
    if (!row) return;
    for (const [where, chosen] of files) {
      const field = model.fields.get(where);
      const transfer = new DataTransfer();
      for (const file of chosen) transfer.items.add(file);
      if (field) (field.element as Control).files = transfer.files;
    }
    focusIn(row.element);
    clearNewcomer(newcomer);
  }

  function close(row: Row): void {
    change(() => setEditing(store, row, false));
    focusIn(partOf("edit-trigger", (part: Part) => part.row === row) ?? row.element);
  }

  async function finish(row: Row): Promise<void> {
    if (await api.validate(row.element, { focus: true })) close(row);
  }

  function cancel(row: Row): void {
    if (row === row.pending) {
      clearNewcomer(row);
      focusIn(triggerOf(row.list) ?? row.element);
    } else if (row.before) {
      for (const spot of model.spots) if (isWithin(spot.path, row.path)) conceal(spot);
      const { value, texts } = row.before;
      change(() => {
        for (const [input, text] of texts) input.value = text;
        cycle.scan();
        dataWriter.writeAt(row.path, value ?? (row.isPlain ? null : {}));
      });
      checker.check();
      close(row);
    } else remove(row);
  }

  function open(row: Row): void {
    change(() => setEditing(store, row, true));
    focusIn(partOf("edit", (part: Part) => part.row === row) ?? row.element);
  }

  function act({ element, name, row }: Part): void {
    const list = listFor(model, element);
    const isPush =
      row && row === row.pending && (name === "done-trigger" || (name === "add-trigger" && list?.row !== row));
    if (isPush) void push(row);
    else if (name === "add-trigger") {
      if (!list) throw new Error("an add-trigger has no array; expected it inside one, or with its data-path");
      const added = add(list, pushValueOf(element), true);
      if (added) focusIn(added.element);
    } else if (name === "open-trigger" && list?.newcomer) open(list.newcomer);
    else if (!row) return;
    else if (name.startsWith("move-")) move(row, neighbourOf(row, name), name);
    else if (name === "edit-trigger") open(row);
    else if (name === "done-trigger") void finish(row);
    else if (name === "cancel-trigger") cancel(row);
    else if (name === "remove-trigger") {
      const question = element.getAttribute("data-confirm");
      const key = /^(|true)$/i.test(`${question}`) ? "form.confirmRemove" : (question as string);
      const isUnasked = question === null || /^false$/i.test(question);
      if (isUnasked || confirm(env.formatMessage(key, { itemNo: row.element.dataset.itemNo }))) remove(row);
    }
  }

  return { act, move };
}
