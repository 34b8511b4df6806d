import * as zag from "@zag-js/password-input";
import { announce } from "../../core/behaviours/announce.js";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { idleFields } from "../../core/behaviours/field/idle.js";
import { pressesUnlessScrolled } from "../../core/behaviours/finger.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { adoptLabel } from "../../families/entry/generate.js";
import idle from "./idle.js";
import { type Api, EYE, ensureTrigger, INPUT, type PasswordInput, type Props } from "./parts.js";

const STROKE = "M4 4l16 16";

/** The machine knows only whether the password is in sight, so its text is kept here, where a morph cannot reach. */
function nativeInput(host: Host<PasswordInput>): Hooks<PasswordInput> {
  let value = "";
  let trigger: HTMLElement;
  return {
    prepare(): void {
      adoptLabel(host);
      trigger = ensureTrigger(host, host.ensure("input", { adopt: INPUT, tag: "input" }) as HTMLElement);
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
  return {
    started(): void {
      const input = host.first("input") as HTMLInputElement;
      // The focus came before the code.
      if (idleFields.has(host) && input.matches(":focus")) announced = input.defaultValue;
    },
  };
}

/** Zag acts as a finger lands, which may be to scroll, and then raises the keyboard. */
function triggerProps(api: Api, { element }: Part<PasswordInput>, host: Host<PasswordInput>): PartProps {
  const props = api.getVisibilityTriggerProps() as PartProps;
  const press = props.onPointerDown as (event: PointerEvent) => void;
  const isInteractive = !props.disabled && props["data-readonly"] === undefined;
  props.onPointerDown = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") return void press(event);
    if (!host.first("input")?.matches(":focus")) element.focus({ preventScroll: true });
    if (isInteractive) api.toggleVisible();
  };
  pressesUnlessScrolled(props);
  // A keyboard that is up stays up.
  props.onMouseDown = (event: Event): void => event.preventDefault();
  return props;
}

/** Not every screen reader says that the button's name has changed. */
const speech = (host: Host<PasswordInput>): Hooks<PasswordInput> => ({
  event(name: string, detail: unknown): undefined {
    if (name !== "visibility-change") return;
    const key = (detail as zag.VisibilityChangeDetails).visible ? "shown" : "hidden";
    announce(host.element, translate(host, `password-input.${key}`), host);
  },
});

export default component<PasswordInput>({
  machine: zag.machine,
  connect: zag.connect,
  ...idle,
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: { props: (api, _, host) => ({ ...api.getInputProps(), form: host.options.form }) },
    "visibility-trigger": { props: triggerProps },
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
    speech,
  ],
});
