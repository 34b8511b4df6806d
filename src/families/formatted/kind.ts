/** The machine, parts and behaviours of a kind that has a `Format`. */
import { inputs } from "../../core/behaviours/field/controls.js";
import { FIELD_PLACE, field } from "../../core/behaviours/field/field.js";
import { startingTexts } from "../../core/behaviours/field/length.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Behaviour, Declaration, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { placed } from "../../core/runtime/order.js";
import { filled } from "../entry/filled.js";
import { adoptLabel } from "../entry/generate.js";
import { addNative, NATIVE, nativeProps } from "../entry/natives.js";
import { claimSoleNative } from "../entry/sole-native.js";
import { unposted } from "../entry/visible.js";
import { ensureInput, inputProps, SERVED } from "./control.js";
import type { Entry } from "./entry.js";
import { machine } from "./machine.js";
import type { Formatted, FormattedHost, FormattedProps } from "./types.js";
import { publish, typing } from "./typing.js";

export interface FormattedDeclaration<T extends Formatted> {
  entryOf(host: Host<T>): Entry;
  /** The options that the format depends on, as a text to compare. */
  settings(host: Host<T>): string;
  /** What the visible input has where the author says nothing. */
  input(host: Host<T>): PartProps;
  /** The entry is about to get a value that was not typed. */
  replacing?(host: Host<T>): void;
  isSecret?(host: Host<T>): boolean;
}

type Own = FormattedDeclaration<Formatted>;

function printedValue(host: FormattedHost): string {
  const { value, defaultValue } = host.options;
  return value ?? defaultValue ?? authored(host.first(NATIVE) as HTMLElement, "value") ?? "";
}

function load(host: FormattedHost, own: Own, value: string): void {
  const entry = own.entryOf(host);
  own.replacing?.(host);
  if (value === printedValue(host) || value === startingTexts.get(host.first(NATIVE) as Element)) entry.print(value);
  else entry.fill(value);
}

function setValue(host: FormattedHost, own: Own, value: string): void {
  load(host, own, value);
  publish(host, own.entryOf(host));
}

function problemOf(host: FormattedHost, entry: Entry): string {
  return host.prop("readOnly") || host.prop("disabled") ? "" : (entry.reading.problem ?? "");
}

/** Keeps the entry in step with the machine and the options. */
function state(host: FormattedHost, own: Own): Hooks<Formatted> {
  const entry = own.entryOf(host);
  let settings = "";
  return {
    props(props: Partial<FormattedProps>): void {
      if (host.running) return;
      settings = own.settings(host);
      load(host, own, props.value ?? props.defaultValue ?? "");
      props.defaultValue = entry.value;
    },
    refreshed(): void {
      if (settings === own.settings(host)) return;
      settings = own.settings(host);
      if (entry.isUntouched) load(host, own, entry.value);
      else entry.fill(entry.format.loosen(entry.text));
      publish(host, entry);
    },
    api: () => ({
      value: host.service.context.get("value"),
      inputValue: entry.text,
      invalid: !!host.prop("invalid") || !!problemOf(host, entry),
      setValue: (value: unknown) => setValue(host, own, `${value ?? ""}`),
      clearValue: () => setValue(host, own, ""),
      focus: () => host.first("input")?.focus(),
    }),
    rendered(): void {
      // A controlled host keeps the value of its attribute.
      if (host.api.value !== entry.value) load(host, own, host.api.value);
    },
  };
}

function structure(host: FormattedHost, own: Own): Hooks<Formatted> {
  const idOf = (name: string): string => host.parts(name)[0]?.id || `${host.kind}:${host.id}:${name}`;
  return {
    prepare(): void {
      if (!claimSoleNative(host, SERVED, "a text input or a telephone input"))
        addNative(host, "input", host.find("input")[0]);
      adoptLabel(host);
      ensureInput(host);
    },
    part({ name, element }: Part<Formatted>, props: PartProps): void {
      if (name === NATIVE || name === "error") return;
      const [disabled, readOnly, invalid] = ["disabled", "readOnly", "invalid"].map((flag) => !!host.prop(flag));
      Object.assign(props, { "data-disabled": disabled, "data-readonly": readOnly, "data-invalid": invalid });
      if (name === "label") Object.assign(props, { id: idOf("label"), htmlFor: idOf("input") });
      if (name !== "input") return;
      Object.assign(props, inputProps(element, host.first(NATIVE) as HTMLElement, own.input(host)), {
        id: idOf("input"),
        form: host.prop("form"),
        disabled,
        readOnly,
        required: host.prop("required"),
        "aria-invalid": invalid || undefined,
        // The browser would cut a paste short. The limit is checked on what is posted.
        maxLength: false,
      });
    },
  };
}

function behaviours(own: Own): Behaviour<Formatted>[] {
  const posting = (host: FormattedHost): Hooks<Formatted> =>
    field<Formatted, string>({
      part: NATIVE,
      io: inputs,
      get: () => host.service.context.get("value"),
      set: (_, value: string) => setValue(host, own, value),
      toValues: (value: string) => (value ? [value] : []),
      toState: ([value = ""]: string[]) => value,
      isChanging: () => own.entryOf(host).isTyping,
      get secret(): boolean {
        return !!own.isSecret?.(host);
      },
    })(host);

  function takeFilled(host: FormattedHost, text: string): void {
    own.entryOf(host).fill(text);
    publish(host, own.entryOf(host));
  }

  /** A text that more typing can complete is no mistake yet. */
  function isUnfinished(host: FormattedHost): boolean {
    const { isTyping, format, text } = own.entryOf(host);
    return isTyping && !!format.arrange(text);
  }

  return [
    (host: FormattedHost) => structure(host, own),
    placed(FIELD_PLACE, posting),
    placed({ after: ["field"], before: ["stand-in"] }, (host: FormattedHost) => state(host, own)),
    placed({ after: ["stand-in"] }, (host: FormattedHost) => typing(host, own.entryOf(host))),
    filled<Formatted>("input", takeFilled),
    standIn<Formatted>({
      part: NATIVE,
      visible: "input",
      problem: (host: FormattedHost) => problemOf(host, own.entryOf(host)),
      isChanging: isUnfinished,
    }),
    unposted<Formatted>("input"),
  ];
}

type Shared<T extends Formatted> = Required<Pick<Declaration<T>, "machine" | "connect" | "parts" | "use">>;

export function formatted<T extends Formatted>(declaration: FormattedDeclaration<T>): Shared<T> {
  return {
    machine,
    connect: () => ({}),
    parts: {
      root: { anonymous: true },
      label: {},
      control: { anonymous: true },
      input: {},
      [NATIVE]: { props: nativeProps, anonymous: true },
      error: {},
    },
    use: behaviours(declaration as unknown as Own) as unknown as Behaviour<T>[],
  };
}
