/** Finds the table, and reads it after each change that the page makes. */
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { adoptSheet } from "../../core/runtime/base-style.js";
import { closest, contains, matches } from "../../core/runtime/dom.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { hostOfKind } from "../../core/runtime/ownership.js";
import { readModel } from "./model.js";
import { CONCEALED, storeOf, update } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

const RULE = `.data-table-js [${CONCEALED}]{display:none!important}`;
/** A calendar among the filters is a table too. */
const ASIDE = `[data-part=toolbar],[data-part$=content],.date-picker-js,[${GENERATED}=""]`;

function findTable({ element, kind }: TableHost): HTMLTableElement | undefined {
  return [...element.querySelectorAll("table")].find((table: HTMLTableElement) => {
    const aside = closest(table, ASIDE);
    return hostOfKind(table, kind) === element && (aside === element || !contains(element, aside));
  });
}

export function structure(host: TableHost): Hooks<DataTable> {
  return {
    prepare(): void {
      if (matches(host.element, "table"))
        throw new Error("it is a table; expected the class on an element around the table");
      adoptSheet(host.element, RULE);
      // A page may load its table later, so one that is missing is no fault.
      const table = host.find("table").find((each) => matches(each, "table")) ?? findTable(host);
      const model = readModel(table as HTMLTableElement | undefined);
      if (table) host.claim(table, "table");
      for (const { header } of model.columns) if (header.matches("th,[data-sort]")) host.claim(header, "column-header");
      if (table && !model.columns.length) host.report("its table has no headers; expected a <thead> with a row");
      storeOf(host).model = model;
    },
    part({ name, element }: Part<DataTable>, props: PartProps): void {
      // Beside a `<td>`, browsers take a `<th>` for the header of its row.
      if (name === "column-header" && matches(element, "th")) props.scope = authored(element, "scope") ?? "col";
    },
    started: () => update(host),
    refreshed: () => update(host),
  };
}
