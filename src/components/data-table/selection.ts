/** Selects rows: the checkbox for all of them, the count, and the button that clears it. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { closest } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { numberFormat } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import { LOOSE_CHECKBOX } from "./chooser.js";
import { CHECKBOX, type Entry, entryAround } from "./model.js";
import { listenFirst, say, storeOf, tell, textsOf } from "./store.js";
import { isShown, SELECTED, type Selectable, selectable, ticksOf } from "./ticks.js";
import type { DataTable, TableHost } from "./types.js";

interface Summary {
  /** The values that would post. */
  selection: string[];
  /** How many rows that show can be selected, and how many of them are. */
  shown: number;
  ticked: number;
  /** How many selected rows do not show. */
  hidden: number;
}

export function selection(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const ticks = ticksOf(host);
  const allBox = (): HTMLInputElement | undefined => host.first("select-all") as HTMLInputElement | undefined;
  let summary: Summary = { selection: [], shown: 0, ticked: 0, hidden: 0 };
  let told: { values: string; hidden: number } | undefined;

  function summarise(): void {
    const all = store.model.selectColumn ? selectable(store.model) : [];
    const shown = all.filter(isShown);
    summary = {
      selection: all.filter(({ box }: Selectable) => box.checked).map(({ box }: Selectable) => box.value),
      shown: shown.length,
      ticked: shown.filter(({ box }: Selectable) => box.checked).length,
      hidden: all.filter((entry: Entry) => !isShown(entry) && store.selected.has(entry.key)).length,
    };
    if (ticks.isPressed()) return;
    const { selection, hidden } = summary;
    const values = JSON.stringify(selection.toSorted());
    if (told && told.values !== values) tell(host, "selection-change", { selection });
    if (told && (told.values !== values || told.hidden !== hidden)) announce(host.element, countText(), summarise);
    told = { values, hidden };
  }

  function countText(): string {
    const { format } = numberFormat(localeOf(host));
    const { selection, shown, hidden } = summary;
    const { keepHidden } = host.options;
    const total = format(shown + (keepHidden ? hidden : 0));
    const count = say(host, "selected", { number: format(selection.length), total });
    return hidden
      ? say(host, keepHidden ? "included" : "left-out", { selected: count, number: format(hidden) })
      : count;
  }

  const selectShown = (isSelected: boolean): void =>
    ticks.set(selectable(store.model).filter(isShown), () => isSelected);

  function setSelection(value: unknown): void {
    const values = new Set(textsOf(value));
    ticks.set(selectable(store.model), ({ box }: Selectable) => values.has(box.value));
  }

  /** It comes before `change`, and before any listener of the page's, so that these find the rows ticked. */
  function onEdit({ target }: Event): void {
    if (ticks.isFiring()) return;
    const { checked, type } = target as HTMLInputElement;
    if (type !== "checkbox") return;
    const entry = entryAround(store.model, target as Node);
    if (entry?.box === target) ticks.set([entry], () => checked);
    else if (target === allBox() && checked !== (summary.shown > 0 && summary.ticked === summary.shown)) {
      selectShown(checked);
    }
  }

  function prepareAllBox(header: HTMLElement): void {
    const authors = host.find("select-all")[0] ? undefined : firstUnfenced(header, CHECKBOX);
    if (authors) host.claim(authors, "select-all");
    if (closest(authors, "[data-select-all]"))
      host.report("data-select-all would tick the rows that the filter hides; expected only data-select on the header");
    host.ensure("select-all", { tag: "input", place: (made: HTMLElement) => header.prepend(made) });
  }

  store.steps.push(ticks.write, summarise);
  for (const type of ["input", "change"]) listenFirst(host, type, onEdit);

  return {
    prepare(): void {
      const { selectColumn, table } = store.model;
      if (!selectColumn) return;
      prepareAllBox(selectColumn.header);
      const [toolbar] = host.find("toolbar");
      host.ensure("count", { tag: "span", place: (made) => (toolbar ? toolbar.append(made) : table?.before(made)) });
    },
    api: () => ({
      selection: summary.selection,
      setSelection,
      selectAll: () => selectShown(true),
      clearSelection: () => setSelection([]),
    }),
    part({ name, element }: Part<DataTable>, props: PartProps): void {
      const state = summary.selection.length || summary.hidden ? "some" : "none";
      if (name === "root" && store.model.selectColumn) props["data-selection"] = state;
      if (name === "count") Object.assign(props, { children: store.model.selectColumn ? countText() : "" });
      if (name === "clear-trigger") {
        Object.assign(props, { type: "button", hidden: state === "none", onClick: () => setSelection([]) });
      }
      if (name !== "select-all") return;
      if (isGenerated(element)) Object.assign(props, LOOSE_CHECKBOX);
      if (!(element as HTMLInputElement).labels?.length) props["aria-label"] = translate(host, "list.select-all");
    },
    rendered(): void {
      const box = allBox();
      const { shown, ticked } = summary;
      if (!box || ticks.isPressed()) return;
      if (box.checked !== (ticked > 0 && ticked === shown)) box.checked = !box.checked;
      box.indeterminate = ticked > 0 && ticked < shown;
    },
    stop(): undefined {
      for (const { rows, box } of store.model.entries) if (box) for (const row of rows) row.removeAttribute(SELECTED);
    },
  };
}
