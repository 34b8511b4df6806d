/** Follows a form's reset, and brings the view and the selection back from a snapshot and after Back. */
import { backKey, isBackVisit, isEdited, mayKeep, read, write } from "../../core/behaviours/field/history.js";
import type { Hooks } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import type { Entry, Model } from "./model.js";
import { storeOf, textsOf, update, type View } from "./store.js";
import { type Selectable, ticksOf } from "./ticks.js";
import type { DataTable, TableHost } from "./types.js";

/** On the host, so that a snapshot of the page, whose rows stand sorted, carries its view along. */
const VIEW = "data-partwise-view";

interface Saved {
  view: View;
  /** The rows, by `nameOf`. */
  selected: string[];
  /** While the rows are sorted: by row and control, what the visitor entered. */
  edits?: Record<string, string[]>;
}

/** The storage keys that have been read since the page loaded. */
const recalled = new Set<string>();

const nameOf = ({ key, place }: Entry): string => (typeof key === "string" ? key : `${place}`);

function parse<Value>(text: () => string | null): Partial<Value> | undefined {
  try {
    return JSON.parse(text() ?? "null") ?? undefined;
  } catch {
    // Neither a damaged note nor a browser without storage is the page's fault.
    return undefined;
  }
}

const viewFrom = ({ sort, filter, hiddenColumns }: Partial<View>): View => ({
  sort: sort ? `${sort}` : null,
  filter: `${filter ?? ""}`,
  hiddenColumns: textsOf(hiddenColumns),
});

/** The server's controls in the rows, each with a name that does not depend on their order. */
function controlsOf({ entries }: Model): Array<[string, HTMLInputElement]> {
  return entries.flatMap((entry: Entry) =>
    entry.rows
      .flatMap((row: Element) => unfenced<HTMLInputElement>(row, "input,select,textarea"))
      .filter((control) => control !== entry.box && mayKeep(control) && !control.closest(`[${GENERATED}=""]`))
      .map((control, index): [string, HTMLInputElement] => [`${nameOf(entry)} ${index}`, control]),
  );
}

function printedValues(control: HTMLInputElement): string[] {
  const { options, multiple } = control as unknown as Partial<HTMLSelectElement>;
  if (!options)
    return /checkbox|radio/.test(control.type)
      ? control.defaultChecked
        ? [control.value]
        : []
      : [control.defaultValue];
  const chosen = [...options].filter(({ defaultSelected }: HTMLOptionElement) => defaultSelected);
  return (chosen.length || multiple ? chosen : [...options].slice(0, 1)).map(({ value }: HTMLOptionElement) => value);
}

export function memory(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const { view } = store;
  const ticks = ticksOf(host);
  const page = windowOf(host.element);
  const pageKey = backKey();
  const first = JSON.stringify(view);
  const firstSort = view.sort;
  const filterInput = (): HTMLInputElement | undefined => host.first("filter") as HTMLInputElement | undefined;

  function storageKey(key: string): string {
    const peers = [...host.element.ownerDocument.getElementsByClassName("data-table-js")];
    return `${key} data-table ${host.element.getAttribute("id") ?? peers.indexOf(host.element)}`;
  }

  function save(): void {
    const { model, selected } = store;
    const edited = view.sort ? controlsOf(model).filter(([, control]) => isEdited(control)) : undefined;
    const field = filterInput();
    const saved: Saved = {
      view: { ...view, filter: !field || mayKeep(field) ? view.filter : "" },
      selected: model.entries.filter(({ key, box }: Entry) => box && selected.has(key) && mayKeep(box)).map(nameOf),
      edits: edited && Object.fromEntries(edited.map(([name, control]) => [name, read(control)])),
    };
    const isUntouched =
      !view.sort && JSON.stringify(view) === first && !model.entries.some(({ box }: Entry) => box && isEdited(box));
    try {
      if (isUntouched) page.sessionStorage.removeItem(storageKey(backKey()));
      else page.sessionStorage.setItem(storageKey(backKey()), JSON.stringify(saved));
    } catch {
      // Without storage, what the browser restores is all there is.
    }
  }

  /**
   * A browser restores controls of one name by their order in the page, and so gives the values of sorted rows to other
   * rows. This runs after it, and puts each value back with its own record.
   */
  function recall(): void {
    const key = storageKey(pageKey);
    const saved = recalled.has(key) ? undefined : parse<Saved>(() => page.sessionStorage.getItem(key));
    recalled.add(key);
    if (!saved?.view || host.signal.aborted) return;
    for (const [name, control] of saved.edits ? controlsOf(store.model) : []) {
      const values = saved.edits?.[name] ?? printedValues(control);
      if (`${values}` !== `${read(control)}`) write(control, values);
    }
    Object.assign(view, viewFrom(saved.view));
    const selected = new Set(textsOf(saved.selected));
    ticks.set(store.model.entries, (entry: Entry) => selected.has(nameOf(entry)));
  }

  /** Fields note their values by their order in the page, so they must find the rows as the next load will show them. */
  function onPageHide(): void {
    save();
    const { sort } = view;
    if (sort === firstSort || !store.model.table?.querySelector(HOSTS)) return;
    view.sort = firstSort;
    update(host);
    view.sort = sort;
  }

  /** Controls are reset after the event. From a script that is before the next microtask, from a button it is not. */
  function onReset(event: Event): void {
    function follow(): void {
      if (event.defaultPrevented || host.signal.aborted) return;
      const own = store.model.entries.filter(({ box }: Entry) => box?.form === event.target);
      ticks.note(own, ({ box }: Selectable) => box.checked);
      if (filterInput()?.form === event.target) host.api.setFilter(filterInput()?.value ?? "");
      update(host);
    }
    queueMicrotask(() => (event.eventPhase ? setTimeout(follow) : follow()));
  }

  const snapshot = parse<View>(() => host.element.getAttribute(VIEW));
  if (snapshot) Object.assign(view, viewFrom(snapshot));
  host.listen(host.element.getRootNode(), "reset", onReset, true);
  host.listen(page, "pagehide", onPageHide, true);
  host.listen(page, "pageshow", () => update(host));
  if (isBackVisit() && page === window) {
    // The second timer lets the fields' own bridge go first.
    const recallSoon = (): void => void setTimeout(() => setTimeout(recall));
    if (document.readyState === "complete") recallSoon();
    else host.listen(page, "pageshow", recallSoon);
  }

  return {
    rendered(): void {
      const text = JSON.stringify(view);
      if (host.element.getAttribute(VIEW) !== text) host.element.setAttribute(VIEW, text);
    },
  };
}
