import * as zag from "@zag-js/pin-input";
import { inputs } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import { standIn } from "../core/behaviours/field/stand-in.js";
import type { Hooks, Host, OptionDetails, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { element, generated, isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { parseList } from "../core/runtime/options.js";
import { asciiDigits } from "../core/text/digits.js";
import { adoptLabel, ensureCount } from "../families/entry/generate.js";
import {
  afterNatives,
  ensureNatives,
  fieldOptions,
  NATIVE,
  nativeAttribute,
  nativeProps,
} from "../families/entry/natives.js";
import { nameWithinField, showText, unposted } from "../families/entry/visible.js";

type PinInput = Types<zag.Props, zag.Api, object, zag.Service>;
type PinHost = Host<PinInput>;

const USUAL_COUNT = 6;
const MOST_BOXES = 64;
const CHARACTERS = { numeric: /^\d+$/, alphabetic: /^[a-z]+$/i, alphanumeric: /^[a-z\d]+$/i };

/** Codes are often printed in groups, as `123 456` or `123-456`. */
const tidy = (code: string): string => asciiDigits(code).replace(/[\s-]/g, "");

/** `1,2,3` and `123` are the same. */
const characters: OptionDetails<string[]> = {
  type: "list",
  parse: (text: string) => parseList(text)?.flatMap((entry: string) => [...entry]),
};

function parsePattern(text: string): string | undefined {
  try {
    return new RegExp(text) && text;
  } catch {
    return undefined;
  }
}

const isMasked = (host: PinHost): boolean => !!(host.options.mask ?? host.element.querySelector("[type=password i]"));
const isChanging = ({ api, service }: PinHost): boolean => service.state.matches("focused") && !api.complete;

function boxes(host: PinHost): Hooks<PinInput> {
  /** Spreads a pasted or autofilled code over the boxes. A whole code starts at the first, wherever it lands. */
  function spread(text: string, index: number): void {
    const { prop, send } = host.service;
    const { count, value, setValue } = host.api;
    const code = (prop("sanitizeValue") ?? tidy)(text);
    const pattern = prop("pattern");
    const allowed = pattern ? new RegExp(pattern) : CHARACTERS[prop("type") ?? "numeric"];
    if (!code || ![...code].every((character: string) => allowed.test(character) || allowed.test(code))) {
      prop("onValueInvalid")?.({ value: text, index });
      return;
    }
    const next = [...(code.length < count ? value.slice(0, index).join("") : ""), ...code];
    setValue(next);
    if (host.service.state.matches("focused")) send({ type: "INPUT.FOCUS", index: next.length });
  }

  function fitBox(index: number, props: PartProps): void {
    const { onChange, onBeforeInput } = props as Record<string, (event: Event) => void>;
    const { count } = host.api;
    nameWithinField(props, host.service.prop("translations")?.inputLabel?.(index, count) ?? "");
    if (host.service.prop("type") !== "numeric") props.inputMode = "text";
    props.onPaste = (event: ClipboardEvent): void => {
      event.preventDefault();
      if (!props.readOnly) spread(event.clipboardData?.getData("text/plain") ?? "", index);
    };
    props.onBeforeInput = (event: InputEvent): void => {
      if ((event.data?.length ?? 0) <= 1) onBeforeInput?.(event);
    };
    props.onChange = (event: InputEvent): void => {
      const text = event.data ?? (event.target as HTMLInputElement).value;
      // Autofill and password managers write to a box that may not have the focus.
      if (text.length > 1 || (text && !event.inputType)) spread(text, index);
      else onChange?.(event);
      host.render();
    };
    if (props.readOnly) props.onKeyDown = undefined;
  }

  return {
    prepare(): void {
      const own = host.find("input");
      const [native] = ensureNatives(host, "input:not([type=hidden i])");
      adoptLabel(host);
      if (own[0] && !isGenerated(own[0])) return;
      const wanted = host.options.count ?? (Number(authored(native as HTMLElement, "maxlength")) || USUAL_COUNT);
      const control = host.ensure("control", { tag: "div", place: afterNatives(host) });
      ensureCount(host, "input", Math.min(Math.max(wanted, 1), MOST_BOXES), () => {
        control?.append(generated(element("input", { "data-part": "input", size: 1 })));
      });
    },
    props(props: Partial<zag.Props>): void {
      props.count = host.parts("input").length;
      props.otp ??= nativeAttribute(host, "autocomplete") === "one-time-code";
      props.mask ??= nativeAttribute(host, "type") === "password";
      props.translations = {
        inputLabel: (index: number, count: number) => translate(host, "pin-input.box", { number: index + 1, count }),
        ...props.translations,
      };
    },
    refreshed(): void {
      const { context, prop } = host.service;
      if (context.get("count") === prop("count")) return;
      context.set("count", prop("count") as number);
      host.api.setValue(host.api.value);
    },
    api: (api: zag.Api) => ({ setValue: (value: string[] | string) => api.setValue([...value]) }),
    part(part: Part<PinInput>, props: PartProps): void {
      if (part.name === "input") fitBox(host.parts("input").indexOf(part), props);
    },
    rendered(): void {
      for (const [index, box] of host.parts("input").entries()) showText(box.element, host.api.value[index] ?? "");
    },
  };
}

function incomplete(host: PinHost): string {
  const { valueAsString, complete, count } = host.api;
  return valueAsString && !complete ? translate(host, "pin-input.incomplete", { count }) : "";
}

export default component<PinInput>({
  // Zag writes the code into `value` attributes, where a reset would go back to it.
  machine: amend(zag.machine, { dispatchInputEvent: null, syncInputElements: null, syncInputValue: null }),
  connect: zag.connect,
  options: {
    value: characters,
    defaultValue: characters,
    ...fieldOptions,
    count: "number",
    type: Object.keys(CHARACTERS),
    pattern: { type: "string", parse: parsePattern, expected: "a regular expression" },
    otp: "boolean",
    mask: "boolean",
    placeholder: "text",
    autoFocus: "boolean",
    autoSubmit: "boolean",
    blurOnComplete: "boolean",
    selectOnFocus: "boolean",
    sanitizeValue: "script",
    translations: "script",
    onValueChange: "event",
    onValueComplete: "event",
    onValueInvalid: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: { props: (api, part, host) => api.getInputProps({ index: host.parts("input").indexOf(part) }) },
    "hidden-input": {
      // The machine finds the form through this id.
      props: (api, part, host) => ({ ...nativeProps(api, part, host), id: api.getHiddenInputProps().id }),
      anonymous: true,
    },
    error: {},
  },
  use: [
    (host: PinHost) =>
      field<PinInput, string[]>({
        part: NATIVE,
        io: inputs,
        get: (api: zag.Api) => api.value,
        set: (api: zag.Api, value: string[]) => api.setValue(value),
        toValues: (value: string[]) => [value.join("")].filter(Boolean),
        toState: ([code = ""]: string[]) => [...tidy(code)],
        secret: isMasked(host),
        isChanging,
      })(host),
    standIn({ part: NATIVE, visible: "input", problem: incomplete, isChanging }),
    boxes,
    unposted("input"),
  ],
  observe: ["maxlength"],
});
