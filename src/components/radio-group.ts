import * as zag from "@zag-js/radio-group";
import { ensureCheckable, fitInput, fitLabel } from "../core/behaviours/field/checkable.js";
import { checkables } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { toValues } from "../core/runtime/options.js";
import { belongsTo } from "../core/runtime/ownership.js";

type RadioGroup = Types<zag.Props, zag.Api, zag.ItemProps>;

const RADIO = "input[type=radio i]";

/** The element that serves as an unmarked input's item: its label, or a wrapper that holds no other radio. */
function itemOf(input: HTMLInputElement, host: Element): HTMLElement | undefined {
  const wrapper = input.closest("label") ?? input.parentElement;
  return wrapper && wrapper !== host && wrapper.querySelectorAll(RADIO).length === 1 ? wrapper : undefined;
}

function readItem(item: zag.ItemProps, element: HTMLElement): void {
  const input = element.matches("input") ? element : element.querySelector("input:not([type=hidden])");
  if (!input) return;
  const value = authored(input, "value");
  if (value !== null) item.value ??= value;
  item.disabled ||= authored(input, "disabled") !== null;
}

/** Radios need a name to act as a group, so Zag gives them the host's id. The author's unnamed radios post nothing. */
function dropMadeName(host: Host<RadioGroup>, { target, formData }: FormDataEvent): void {
  const input = host.first("item-hidden-input") as HTMLInputElement | undefined;
  if (input?.form === target && !host.prop("name") && !host.find("item").some((item) => authored(item, "data-part"))) {
    formData.delete(input.name);
  }
}

function nativeInputs(host: Host<RadioGroup>): Hooks<RadioGroup> {
  host.listen(
    host.element.getRootNode(),
    "formdata",
    (event: Event) => dropMadeName(host, event as FormDataEvent),
    true,
  );
  return {
    prepare(): void {
      host.ensure("label", { adopt: "legend" });
      const names = new Set<string | null>();
      for (const input of host.element.querySelectorAll<HTMLInputElement>(RADIO)) {
        if (!belongsTo(host.element, host.page, input) || isInItem(input, host.element)) continue;
        const item = itemOf(input, host.element);
        host.claim(item ?? input, item ? "item" : "item-hidden-input");
        names.add(authored(input, "name"));
      }
      names.delete(null);
      if (names.size > 1 && !host.running && !host.options.name) {
        throw new Error(`its radios have the names ${[...names].join(" and ")}; expected one name`);
      }
      for (const item of host.find("item")) {
        ensureCheckable(host, "radio", { input: "item-hidden-input", control: "item-control" }, item);
      }
    },
    api: (api: zag.Api) => ({
      setValue(given: unknown): void {
        const [value] = toValues(given);
        if (value === undefined) api.clearValue();
        else api.setValue(value);
      },
    }),
    part(part: Part<RadioGroup>, props: PartProps): void {
      const { name, element, parent, item } = part;
      if (name === "item") fitLabel(part, props, element.querySelector<HTMLElement>(RADIO) ?? undefined);
      if (name !== "item-hidden-input") return;
      fitInput(
        props,
        element as HTMLInputElement,
        parent?.element.querySelector("[data-part=item-control]") ?? undefined,
      );
      // A plain radio with no value posts `on`.
      const isPlain = !isGenerated(element) && !authored(parent?.element ?? element, "data-part");
      props.value = isPlain && authored(element, "value") === null ? undefined : (parent ?? part).given;
      // Zag disables a read-only group, which would keep its value from being posted.
      props.disabled = host.api.getItemState(item).disabled;
    },
  };
}

function isInItem(input: Element, host: Element): boolean {
  const item = input.closest("[data-part=item]");
  return !!item && host.contains(item) && !!authored(item, "data-part");
}

export default component<RadioGroup>({
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElements: null, dispatchChangeEvent: null }),
  connect: zag.connect,
  options: {
    value: "string",
    defaultValue: "string",
    name: "string",
    form: "string",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    required: "boolean",
    orientation: ["vertical", "horizontal"],
    onValueChange: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    indicator: {},
    item: { options: { value: "text", disabled: "boolean", invalid: "boolean" }, read: readItem, anonymous: true },
    "item-text": { of: ["item"] },
    "item-control": { of: ["item"] },
    // An input that stands bare among its neighbours is its own item.
    "item-hidden-input": { of: ["item"], options: { value: "text" }, read: readItem, anonymous: true },
  },
  use: [
    nativeInputs,
    field<RadioGroup, string | null>({
      part: "item-hidden-input",
      serves: "radio inputs",
      io: checkables,
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: string | null) => api.setValue(value as string),
      toValues: (value: string | null) => (value == null ? [] : [value]),
      toState: ([value]: string[]) => value ?? null,
    }),
  ],
});
