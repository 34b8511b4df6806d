import { visuallyHiddenStyle } from "@zag-js/dom-query";
import * as zag from "@zag-js/editable";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { isTag } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import { adoptLabel } from "../../families/entry/generate.js";
import idle from "./idle.js";
import { type Api, descriptionsOf, type Editable, ensurePreview, INPUT } from "./parts.js";

function structure(host: Host<Editable>): Hooks<Editable> {
  const input = (): HTMLInputElement => host.first("input") as HTMLInputElement;
  return {
    prepare(): void {
      adoptLabel(host);
      ensurePreview(host, host.ensure("input", { adopt: INPUT, tag: "input" }) as HTMLElement);
    },
    props(props: Partial<zag.Props>): void {
      props.placeholder ??= authored(input(), "placeholder") ?? undefined;
      const [edit, submit, cancel] = ["edit", "submit", "cancel"].map((key) => translate(host, `editable.${key}`));
      const isNamed = input().labels?.length || host.parts("label").length;
      props.translations = { edit, submit, cancel, input: isNamed ? "" : edit, ...props.translations };
    },
    api: (api: Api) => ({ setEdit: (edit: boolean) => (edit ? api.edit() : api.submit()) }),
    part({ name }: Part<Editable>, props: PartProps): void {
      const { editing, edit, value } = host.api;
      if (/^(preview|edit-trigger)$/.test(name)) props["aria-description"] = descriptionsOf(host, input(), value)[name];
      if (name === "input") {
        props["aria-label"] ||= undefined;
        if (editing) takeEscape(props);
        // It can still take the focus that a label, or the browser's validation, gives it.
        else
          Object.assign(props, {
            hidden: false,
            style: visuallyHiddenStyle,
            tabIndex: -1,
            "aria-hidden": true,
            onFocus: edit,
          });
      } else if (name === "preview") {
        // The text is its name, which Zag's label would hide.
        const isButton = props.tabIndex === 0;
        Object.assign(props, {
          role: isButton ? "button" : undefined,
          "aria-readonly": undefined,
          "aria-invalid": undefined,
        });
        if (host.api.valueText || !isButton) props["aria-label"] = undefined;
        props.onKeyDown = (event: KeyboardEvent): void => {
          if (!["Enter", " "].includes(event.key) || host.options.activationMode === "none") return;
          event.preventDefault();
          edit();
        };
      }
    },
  };
}

const inputOf = ({ scope }: ParamsOf<zag.Machine>): HTMLInputElement | null =>
  scope.getById<HTMLInputElement>(scope.ids?.input ?? `editable:${scope.id}:input`);

/** The machines whose input was typed in before they ran. The next key must not replace that text. */
const begunEarly = new WeakSet<object>();

/** Zag blurs the input as it starts, too. One that has the focus by then is being edited. */
function blurInput(params: ParamsOf<zag.Machine>): void {
  const { scope, event } = params;
  const input = scope.getActiveElement() as HTMLInputElement | null;
  if (event.type) zag.machine.implementations?.actions?.blurInput?.(params);
  else if (input === inputOf(params) && input?.value !== input?.defaultValue) begunEarly.add(scope);
}

/** Zag waits a frame before it selects the text. Keys in that frame would be lost, or be typed over by the next. */
function focusInput(params: ParamsOf<zag.Machine>): void {
  const { scope, prop, state } = params;
  const input = inputOf(params);
  const isTyping = begunEarly.delete(scope);
  function focus(): void {
    if (!state.matches("edit")) return;
    if (prop("selectOnFocus") && !isTyping) input?.select();
    else input?.focus({ preventScroll: true });
  }
  // The second microtask follows the render. An input that is still to come into sight needs the frame.
  queueMicrotask(() => queueMicrotask(focus));
  requestAnimationFrame(() => scope.isActiveElement(input) || focus());
}

export default component<Editable>({
  machine: amend(zag.machine, {
    syncInputValue: null,
    focusInput,
    blurInput,
    // Zag would cut the server's or a script's text to `maxLength`, which the input itself enforces for the visitor.
    setValue: ({ context, event }) => context.set("value", event.value),
  }),
  connect: zag.connect,
  ...idle,
  parts: {
    root: { anonymous: true },
    label: {},
    area: {},
    input: {},
    preview: {},
    control: {},
    "edit-trigger": {},
    "submit-trigger": {},
    "cancel-trigger": {},
  },
  use: [
    structure,
    field<Editable, string>({
      part: "input",
      serves: "a text input or a textarea",
      // A textarea prints its value as its text.
      io: { ...inputs, printed: (controls) => printedText(controls[0]?.element) },
      get: (api: Api) => api.value,
      set: (api: Api, value: string) => api.setValue(value),
      toValues: (value: string) => (value ? [value] : []),
      toState: ([value = ""]: string[]) => value,
    }),
  ],
});

function printedText(input?: HTMLElement): string[] {
  const text = isTag(input, "textarea") ? input.defaultValue : input && authored(input, "value");
  return text ? [text] : [];
}
