/** Posts a choice through one `<select>`: the author's, or a generated one. */

import { isEqual } from "@zag-js/utils";
import { type Control, type ControlIo, selectOptions } from "../../core/behaviours/field/controls.js";
import { FIELD_PLACE, type FieldDeclaration, field } from "../../core/behaviours/field/field.js";
import { type StandInDeclaration, standIn } from "../../core/behaviours/field/stand-in.js";
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored, LEDGER } from "../../core/runtime/ledger.js";
import type { Values } from "../../core/runtime/options.js";
import { placed } from "../../core/runtime/order.js";
import { naming } from "./naming.js";
import { selectOf } from "./native-options.js";

const PART = "hidden-select";

export type Refusal<T extends AnyTypes> = Pick<StandInDeclaration<T>, "problem" | "isChanging">;

export interface PostingDeclaration<T extends AnyTypes, State>
  extends Omit<FieldDeclaration<T, State>, "part" | "io" | "state"> {
  /** The prop that holds the state, where it is not `value`. */
  state?(host: Host<T>): string;
  /** The part that stands in for the select. */
  visible: string;
  /** Why what the visible part shows cannot be sent. */
  refusal?: Refusal<T>;
  labelOf(value: string, host: Host<T>): string | undefined;
  /** The values that get an option although they are not chosen, so that autofill and scripts can choose them. */
  offered?(host: Host<T>): string[];
  /** The values that are chosen from the start where no select of the author's says so. */
  printed?(host: Host<T>): string[];
}

/** Only a drop-down always has a chosen option. */
const isDropDown = ({ multiple, size }: HTMLSelectElement): boolean => !multiple && size < 2;

function ioFor<T extends AnyTypes, State>(host: Host<T>, declaration: PostingDeclaration<T, State>): ControlIo {
  const read = (controls: Control[]): string[] => selectOptions.read(controls).filter(Boolean);
  let defaults: string[] = [];
  /** The first option, where none has `selected`. It is noted once, or a new first option would undo a choice. */
  let implied: string[] | undefined;

  /** Gives each value an option, and the lack of a value one that posts nothing. */
  function supply(select: HTMLSelectElement, values: string[]): void {
    const offered = declaration.offered?.(host) ?? [];
    const needsBlank = isDropDown(select) && (isGenerated(select) || !values.length);
    const missing = new Set([...(needsBlank ? [""] : []), ...offered, ...defaults, ...values]);
    for (const option of select.querySelectorAll("option")) {
      if (!missing.delete(option.value) && isGenerated(option)) option.remove();
    }
    for (const value of missing) {
      const attributes = { value, disabled: !value && !offered.includes("") };
      const option = generated(element("option", attributes, (value && declaration.labelOf(value, host)) ?? value));
      select[value ? "append" : "prepend"](option);
    }
  }

  const orBlank = (select: HTMLSelectElement, values: string[]): string[] =>
    values.length || !isDropDown(select) ? values : [""];

  function write(controls: Control[], values: string[]): void {
    const select = selectOf(host) as HTMLSelectElement;
    supply(select, values);
    // A blank option that is chosen posts an empty value, or nothing if it is disabled. Either stays as it is.
    if (!isEqual(read(controls), values)) selectOptions.write(controls, orBlank(select, values));
  }

  function printed(controls: Control[]): string[] {
    const select = selectOf(host) as HTMLSelectElement;
    const fromData = declaration.printed?.(host) ?? [];
    if (fromData.length || isGenerated(select)) return fromData;
    const values = selectOptions.printed(controls).filter(Boolean);
    const marked = [...select.querySelectorAll(`option[selected],option[${LEDGER}]`)];
    if (marked.some((option: Element) => authored(option, "selected") !== null)) return values;
    implied ??= isDropDown(select) ? values : [];
    return implied;
  }

  return {
    printed,
    write,
    read(controls: Control[]): string[] {
      const isUnwritten = !host.running && declaration.printed?.(host).length;
      return isUnwritten ? printed(controls) : read(controls);
    },
    setDefaults(controls: Control[], values: string[]): void {
      const select = selectOf(host) as HTMLSelectElement;
      defaults = values;
      if (isEqual(values, implied) && !isGenerated(select)) return;
      supply(select, values);
      if (
        !isGenerated(select) &&
        isEqual(selectOptions.printed(controls).filter(Boolean), values) &&
        !select.querySelector(`[${LEDGER}]`)
      )
        return;
      selectOptions.setDefaults(controls, orBlank(select, values));
    },
  };
}

/** Finds or generates the select. The items and the field read its `multiple`. */
export function hiddenSelect<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  // A script may add an option, choose it and say so in one go. The items must be read before the value is.
  for (const type of ["input", "change"]) {
    host.listen(host.element, type, (event: Event) => event.target === selectOf(host) && host.flush(), true);
  }
  return {
    prepare(): void {
      const [parent = host.element] = [...host.find("control"), ...host.find("root")];
      const select = host.ensure(PART, { adopt: "select", tag: "select", place: (made) => parent.append(made) });
      const label = host.element.querySelector("label:not([for])");
      if (!label?.contains(select as HTMLElement)) host.ensure("label", { adopt: "label:not([for])" });
    },
    props(props: Values): void {
      if (authored(selectOf(host) as HTMLElement, "multiple") !== null) props.multiple ??= true;
    },
    part({ name }: Part<T>, props: PartProps): void {
      if (name !== PART) return;
      for (const key of ["name", "form", "required", "disabled", "multiple", "autoComplete"])
        props[key] = host.prop(key);
      props["aria-labelledby"] = undefined;
    },
  };
}
placed({ before: ["items", "field"] }, hiddenSelect);

/** The kind must declare `postingParts`, and use `hiddenSelect`. */
export function posting<T extends AnyTypes, State>(declaration: PostingDeclaration<T, State>): Behaviour<T>[] {
  return [
    placed(FIELD_PLACE, (host: Host<T>) =>
      field<T, State>({
        serves: "a <select>",
        ...declaration,
        state: declaration.state?.(host),
        part: PART,
        io: ioFor(host, declaration),
      })(host),
    ),
    standIn<T>({ part: PART, visible: declaration.visible, ...declaration.refusal }),
    (host: Host<T>) => naming(host, declaration.visible),
  ];
}
