import { visuallyHiddenStyle } from "@zag-js/dom-query";
import * as zag from "@zag-js/editable";
import { inputs } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import { VALUE_INPUT } from "../core/behaviours/field/serving.js";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { isTag } from "../core/runtime/dom.js";
import { isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { takeEscape } from "../core/runtime/takes-escape.js";
import { adoptLabel } from "../families/entry/generate.js";
import { CROSS, ensureButton } from "../families/entry/icons.js";
import { fieldOptions } from "../families/entry/options.js";

type Api = zag.Api & { setEdit(edit: boolean): void };
type Editable = Types<zag.Props, Api, object, zag.Service>;

const PENCIL = "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4";
const TICK = "M5 12l5 5 9-10";

function parsePlaceholder(text: string): zag.Props["placeholder"] {
  try {
    const { edit, preview } = JSON.parse(text);
    return typeof edit === "string" && typeof preview === "string" ? { edit, preview } : text;
  } catch {
    return text;
  }
}

function structure(host: Host<Editable>): Hooks<Editable> {
  const input = (): HTMLInputElement => host.first("input") as HTMLInputElement;
  return {
    prepare(): void {
      adoptLabel(host);
      const own = host.ensure("input", {
        adopt: `${VALUE_INPUT}:not([type=hidden i]),textarea`,
        tag: "input",
      }) as HTMLElement;
      const preview = host.ensure("preview", { tag: "span", place: (made) => own.after(made) }) as HTMLElement;
      if (!isGenerated(preview)) return;
      ensureButton(host, "edit-trigger", PENCIL, {});
      ensureButton(host, "submit-trigger", TICK, {});
      ensureButton(host, "cancel-trigger", CROSS, {});
    },
    props(props: Partial<zag.Props>): void {
      props.placeholder ??= authored(input(), "placeholder") ?? undefined;
      const [edit, submit, cancel] = ["edit", "submit", "cancel"].map((key) => translate(host, `editable.${key}`));
      const isNamed = input().labels?.length || host.parts("label").length;
      props.translations = { edit, submit, cancel, input: isNamed ? "" : edit, ...props.translations };
    },
    api: (api: Api) => ({ setEdit: (edit: boolean) => (edit ? api.edit() : api.submit()) }),
    part({ name }: Part<Editable>, props: PartProps): void {
      const { editing, edit } = host.api;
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

export default component<Editable>({
  machine: amend(zag.machine, {
    syncInputValue: null,
    // Zag would cut the server's or a script's text to `maxLength`, which the input itself enforces for the visitor.
    setValue: ({ context, event }) => context.set("value", event.value),
  }),
  connect: zag.connect,
  options: {
    value: "text",
    defaultValue: "text",
    edit: "boolean",
    defaultEdit: "boolean",
    ...fieldOptions,
    activationMode: ["focus", "dblclick", "click", "none"],
    submitMode: ["enter", "blur", "both", "none"],
    selectOnFocus: "boolean",
    autoResize: "boolean",
    maxLength: "number",
    placeholder: { type: "text", parse: parsePlaceholder },
    finalFocusEl: "script",
    translations: "script",
    onValueChange: "event",
    onValueCommit: "event",
    onValueRevert: "event",
    onEditChange: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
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
