import * as zag from "@zag-js/password-input";
import { inputs } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import { VALUE_INPUT } from "../core/behaviours/field/serving.js";
import type { Hooks, Host, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { adoptLabel } from "../families/entry/generate.js";
import { ensureButton } from "../families/entry/icons.js";
import { fieldOptions } from "../families/entry/options.js";

type Props = zag.Props & { form?: string };
type Api = zag.Api & { value: string; setValue(value: string): void };
type PasswordInput = Types<Props, Api, object, zag.Service>;

const EYE = "M2 12s4-7 10-7 10 7 10 7-4 7-10 7-10-7-10-7zM9 12a3 3 0 106 0 3 3 0 10-6 0";
const STROKE = "M4 4l16 16";

/** The machine knows only whether the password is in sight, so its text is kept here, where a morph cannot reach. */
function nativeInput(host: Host<PasswordInput>): Hooks<PasswordInput> {
  let value = "";
  let trigger: HTMLElement;
  return {
    prepare(): void {
      adoptLabel(host);
      const input = host.ensure("input", { adopt: `${VALUE_INPUT}:not([type=hidden i])`, tag: "input" }) as HTMLElement;
      const label = input.closest("label");
      const before = label && !label.contains(host.element) ? label : input;
      trigger = ensureButton(host, "visibility-trigger", EYE, { place: (made) => before.after(made) });
    },
    props(props: Partial<Props> & { defaultValue?: string }): void {
      const input = host.first("input") as HTMLElement;
      if (!host.running) value = props.defaultValue ?? "";
      props.autoComplete ??= (authored(input, "autocomplete") ?? undefined) as Props["autoComplete"];
      props.translations = {
        visibilityTrigger: (visible: boolean) => translate(host, `password-input.${visible ? "hide" : "show"}`),
        ...props.translations,
      };
    },
    api: () => ({
      value,
      setValue(next: string): void {
        value = next;
        host.render();
      },
    }),
    rendered(): void {
      if (isGenerated(trigger)) trigger.querySelector("path")?.setAttribute("d", host.api.visible ? EYE + STROKE : EYE);
    },
  };
}

/** Chromium forgets that an input was typed in when its type changes, and then fires no `change`. */
function changeOnBlur(host: Host<PasswordInput>): Hooks<PasswordInput> {
  let announced: string | undefined;
  const onEvent = ({ type, target }: Event): void => {
    const input = host.first("input") as HTMLInputElement;
    if (target !== input) return;
    const isOwed = type === "focusout" && announced !== undefined && announced !== input.value;
    announced = input.value;
    if (isOwed) input.dispatchEvent(new Event("change", { bubbles: true }));
  };
  for (const type of ["focusin", "change", "focusout"]) host.listen(host.element, type, onEvent);
  return {};
}

export default component<PasswordInput>({
  machine: zag.machine,
  connect: zag.connect,
  options: {
    visible: "boolean",
    defaultVisible: "boolean",
    ...fieldOptions,
    autoComplete: ["current-password", "new-password"],
    ignorePasswordManagers: "boolean",
    translations: "script",
    onVisibilityChange: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: { props: (api, _, host) => ({ ...api.getInputProps(), form: host.options.form }) },
    "visibility-trigger": {},
    indicator: {},
  },
  use: [
    field<PasswordInput, string>({
      part: "input",
      serves: "a password input",
      io: inputs,
      get: (api: Api) => api.value,
      set: (api: Api, value: string) => api.setValue(value),
      toValues: (value: string) => (value ? [value] : []),
      toState: ([value = ""]: string[]) => value,
      secret: true,
    }),
    nativeInput,
    changeOnBlur,
  ],
});
