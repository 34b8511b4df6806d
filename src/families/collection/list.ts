/** Gives a Zag list machine its items: from a behaviour that supplies them, from parts, or from a `<select>`. */

import type { Machine, MachineSchema } from "@zag-js/core";
import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Behaviour, Hooks, Part, PartProps, Place } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated, TEMPLATE } from "../../core/runtime/generate.js";
import { safeId } from "../../core/runtime/names.js";
import type { Values } from "../../core/runtime/options.js";
import { toValues } from "../../core/runtime/options.js";
import { placed } from "../../core/runtime/order.js";
import { adoptListStyle } from "./base-style.js";
import { entryOfItem } from "./item-parts.js";
import { type Entry, type List, listOf } from "./model.js";
import { readNativeOptions, selectOf, stableEntries } from "./native-options.js";
import { rows } from "./rows.js";
import type { ListApi, ListHost, ListProps, ListTypes } from "./types.js";

/** A copy of a machine whose value, whoever sets it, passes through `List.accept`. */
export function accepting<S extends MachineSchema>(typed: Machine<S>): Machine<S> {
  const machine = typed as unknown as Machine<MachineSchema>;
  return {
    ...machine,
    props({ props, scope }: { props: Values; scope: never }): unknown {
      const list = props.list as List;
      const accepted = {
        defaultValue: list.accept(props.defaultValue),
        value: props.value && list.accept(props.value),
      };
      return machine.props?.({ props: { ...props, ...accepted }, scope });
    },
    context(params: { prop(name: "list"): List; getEvent(): { type: string } }): unknown {
      const context = machine.context?.(params as never) as { value: { set(next: unknown): void } };
      const { set } = context.value;
      context.value.set = (next: unknown): void =>
        set((current: string[]) => {
          const list = params.prop("list");
          const accepted = list.accept(typeof next === "function" ? next(current) : next, current);
          // Any other event is the visitor's.
          const isGiven = params.getEvent().type === "VALUE.SET" || isEqual(accepted, current);
          return isGiven || list.limit?.admits(accepted) !== false ? accepted : current;
        });
      return context;
    },
  } as unknown as Machine<S>;
}

function entriesOfParts(host: ListHost): Entry[] {
  const groups = new Map(host.parts("item-group").map(({ element, item }: Part<ListTypes>) => [element, item.value]));
  return host.parts("item").map(({ element, item, given }: Part<ListTypes>) => {
    const group = groups.get(element.closest("[data-part=item-group]") as HTMLElement);
    return { value: given as string, label: item.label ?? given, disabled: !!item.disabled, ...(group && { group }) };
  });
}

/** Zag's `collection` prop, as `configure` sets it. */
function entriesOfCollection(collection: NonNullable<ListProps["collection"]>): Entry[] {
  const read = (method: string, item: unknown): unknown =>
    (collection as unknown as Record<string, (item: unknown) => unknown>)[method]?.(item);
  return collection.items.map((item: unknown) => {
    const data: Values = typeof item === "object" ? { ...item } : { value: item };
    const value = `${read("getItemValue", item) ?? data.value ?? data.id}`;
    const label = `${read("stringifyItem", item) ?? data.label ?? data.name ?? value}`;
    return { value, label, disabled: !!(read("getItemDisabled", item) ?? data.disabled), data };
  });
}

export interface ListDeclaration {
  /** Whether an option without a value is an item. Otherwise it only lends its text as the placeholder. */
  listsBlank: boolean;
}

function items(host: ListHost, { listsBlank }: ListDeclaration): Hooks<ListTypes> {
  const list = listOf(host);
  let configured: ListProps["collection"];

  function readMarkup(): Entry[] {
    const isOffered = ({ value, disabled }: Entry): boolean => !!value || (listsBlank && !disabled);
    const entries = host.parts("item").length
      ? entriesOfParts(host)
      : readNativeOptions(selectOf(host), !!host.parts("item-template").length).filter(isOffered);
    return stableEntries(host, entries);
  }

  function checkDeclaredValues(): void {
    const { value, defaultValue } = host.options;
    const unknown = list.all.length && (value ?? defaultValue)?.find((each: string) => each && !list.find(each));
    if (unknown) host.report(`data-${value ? "" : "default-"}value has "${unknown}"; expected the value of an item`);
  }

  return {
    prepare(): void {
      adoptListStyle(host.element);
      host.ensure("item-template", { adopt: TEMPLATE });
    },
    props(props: Partial<ListProps>): void {
      if (props.collection !== configured) list.supplied = props.collection && entriesOfCollection(props.collection);
      configured = props.collection;
      list.setEntries(list.supplied ?? readMarkup());
      list.multiple = !!props.multiple;
      const ids = new Map<string, string>();
      (list.supplied ? [] : host.parts("item")).forEach(({ item, ...part }: Part<ListTypes>, index: number) => {
        const entry = list.all[index] as Entry;
        const { id } = part as { id?: string };
        entryOfItem.set(item, entry);
        if (id) ids.set(entry.value, id);
      });
      const idOf = (name: string) => (value: string) => `${host.kind}:${host.id}:${name}:${safeId(value)}`;
      const item = (value: string): string => ids.get(value) ?? idOf("option")(value);
      props.ids = { item, itemGroup: idOf("group"), itemGroupLabel: idOf("group-label"), ...props.ids };
      Object.assign(props, { list, collection: list.collection(props.columnCount) });
      if (!host.running) checkDeclaredValues();
    },
    api: (api: ListApi) => ({ setValue: (value: unknown) => api.setValue(toValues(value)) }),
    part({ name, element }: Part<ListTypes>, props: PartProps): void {
      // Unless it is the listbox itself, a list is only a box around the items.
      if (name === "list" && !props.role)
        Object.assign(props, { role: "none", "aria-labelledby": undefined, tabIndex: undefined });
      if (name !== "empty" && name !== "no-results") return;
      // A listbox may hold only options, so this is for the eye. The status part speaks.
      Object.assign(props, { hidden: !!list.shown.length, "aria-hidden": true });
      if (isGenerated(element)) props.children ??= translate(host, "list.empty");
    },
    event(_: string, detail: unknown): undefined {
      const details = Object(detail) as Values;
      for (const key of ["value", "itemValue", "highlightedValue"]) {
        const value = details[key];
        if (typeof value === "string") details[key] = list.meaning(value);
      }
    },
  };
}

/** Rows are measured, so the popup must be shown first. */
const PLACE: Place = { role: "items", after: ["popup"] };

export const list = <T extends AnyTypes>(declaration: ListDeclaration): Behaviour<T>[] =>
  [(host: ListHost) => items(host, declaration), rows].map((each) => placed(PLACE, each)) as unknown as Behaviour<T>[];
