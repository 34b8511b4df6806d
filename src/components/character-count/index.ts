import { type Control, type ControlIo, inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { refuseLooseControl } from "../../core/behaviours/field/serving.js";
import type { Hooks } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { placed } from "../../core/runtime/order.js";
import { claimAll } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { plainMachine } from "../../families/entry/plain-machine.js";
import { type CharacterCount, type CountHost, countOf, ensureCount, INPUT, type TextControl } from "./count.js";
import idle from "./idle.js";
import { limit } from "./limit.js";
import { speech } from "./speech.js";

const EXPECTED = "a text input or a textarea";

/** The text is kept here too, where a morph cannot reach. */
const keptOf = perHost((_: CountHost) => ({ text: "" }));

/** The server's text stays the control's own default. A textarea holds it as its content. */
const texts: ControlIo = {
  ...inputs,
  printed: (controls: Control[]) =>
    controls.map(({ element }: Control) => (element as TextControl).defaultValue).filter(Boolean),
  setDefaults(): void {},
};

function structure(host: CountHost): Hooks<CharacterCount> {
  return {
    prepare(): void {
      const [marked] = host.find("input");
      const controls = marked ? [marked] : claimAll(host, INPUT, "input");
      const [control] = controls;
      if (!control) refuseLooseControl(host, EXPECTED);
      if (!control?.matches(INPUT)) throw new Error(`it has no control to count; expected ${EXPECTED}`);
      if (controls[1])
        throw new Error(`it holds ${controls.length} controls; expected one, or data-part="input" on one`);
      if (!host.running && !countOf(host, control as TextControl))
        throw new Error("it has no limit; expected maxlength on its control, or data-max-length");
      ensureCount(host, control);
    },
    props(props: object): void {
      if (!host.running) keptOf(host).text = (props as { defaultValue?: string }).defaultValue ?? "";
    },
  };
}

export default component<CharacterCount>({
  ...plainMachine,
  ...idle,
  parts: {
    root: {
      anonymous: true,
      props: (_, __, host) => ({ dir: host.options.dir, "data-disabled": !!host.prop("disabled") }),
    },
    input: { anonymous: true },
    count: { anonymous: true },
    description: {},
  },
  use: [
    field<CharacterCount, string>({
      part: "input",
      io: texts,
      get: (_, host: CountHost) => keptOf(host).text,
      set(_, text: string, host: CountHost): void {
        keptOf(host).text = text;
      },
      toValues: (text: string) => (text ? [text] : []),
      toState: ([text = ""]: string[]) => text,
    }),
    placed({ after: ["field"] }, structure),
    limit,
    speech,
  ],
});
