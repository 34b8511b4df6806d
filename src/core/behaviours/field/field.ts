/** The bridge between a machine and the native controls that post its value. */
import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../../declaration.js";
import { isGenerated } from "../../runtime/generate.js";
import { authored } from "../../runtime/ledger.js";
import { prefixed } from "../../runtime/names.js";
import { parseList, type Values } from "../../runtime/options.js";
import { observedAttributes } from "../../runtime/watcher.js";
import { type Control, type ControlIo, inDisabledFieldset, onAssignment } from "./controls.js";
import { joinRoot, type Member } from "./form-events.js";

export interface FieldDeclaration<T extends AnyTypes, State> {
  /** The part that the native controls are. */
  part: string;
  io: ControlIo;
  /** The prop that holds the state: `value` unless it is given. */
  state?: string;
  get(api: T["api"], host: Host<T>): State;
  set(api: T["api"], state: State, host: Host<T>): void;
  toValues(state: State, host: Host<T>): string[];
  toState(values: string[], host: Host<T>): State;
  /** Keeps the value out of snapshots. */
  secret?: boolean;
  /** Whether the visitor is still typing or dragging. `change` waits until they are done, as it does natively. */
  isChanging?(host: Host<T>): boolean;
}

/** On the host, a value other than the server's. Snapshots carry attributes, but not what a control holds. */
export const MEMO = "data-partwise-value";
const FLAGS = ["disabled", "required", "readOnly"];
const ZAG_OWNS = ["checked", "defaultChecked", "defaultValue", "onChange", "onInput", "onClick"];

/**
 * The machine's own writes to the control must be turned off with `amend`: they overwrite the reset value and fire
 * the wrong events.
 */
export function field<T extends AnyTypes, State>(declaration: FieldDeclaration<T, State>): Behaviour<T> {
  const { part, io, state = "value" } = declaration;
  const defaultName = prefixed("default", state);
  for (const name of ["name", "form", "value", "checked", "selected", "disabled", "required", "readonly"]) {
    observedAttributes.add(name);
  }

  return (host: Host<T>): Hooks<T> => {
    const controls = (): Control[] => host.parts(part);
    const watched = new Map<HTMLElement, () => void>();
    /** What machine and controls last agreed on. */
    let agreed: string[] = [];
    let defaults: string[] = [];
    /** What the controls held before a change whose `change` event is still to come. */
    let unchanged: string[] | undefined;
    let mustWrite = true;
    let isWriting = false;
    let pulls = 0;
    let leaveRoot: (() => void) | undefined;

    const declaredState = (): State | undefined => {
      const options = host.options as Values;
      return (options[state] ?? options[defaultName]) as State | undefined;
    };
    const serverValues = (): string[] => {
      const declared = declaredState();
      return declared === undefined ? io.printed(controls()) : declaration.toValues(declared, host);
    };

    /** Hands a value to the machine with no native event. The controls follow once it has had its say. */
    function adopt(next: State): void {
      pulls++;
      unchanged = undefined;
      declaration.set(host.api, next, host);
      queueMicrotask(() => {
        pulls--;
        mustWrite = true;
        host.render();
      });
    }

    const member: Member = {
      control: () => controls()[0]?.element as HTMLInputElement | undefined,
      pull(): void {
        const values = io.read(controls());
        if (isEqual(values, agreed) || !controls().length) return;
        agreed = values;
        adopt(declaration.toState(values, host));
      },
      reset: () => adopt(declaredState() ?? declaration.toState(io.read(controls()), host)),
    };

    function connectControls(): void {
      leaveRoot?.();
      leaveRoot = joinRoot(host.element.getRootNode(), member);
      const elements = new Set(controls().map(({ element }: Control) => element));
      for (const [element, undo] of watched) if (!elements.has(element) && watched.delete(element)) undo();
      for (const element of elements) {
        if (watched.has(element)) continue;
        // A refresh can tell a morph's assignment, which is undone, from a script's.
        watched.set(
          element,
          onAssignment(element, () => isWriting || host.refresh()),
        );
        mustWrite = true;
      }
    }

    function push(): void {
      const values = declaration.toValues(declaration.get(host.api, host), host);
      if (pulls || (!mustWrite && isEqual(values, agreed))) return;
      const before = io.read(controls());
      isWriting = true;
      io.setDefaults(controls(), defaults);
      io.write(controls(), values);
      isWriting = false;
      if (!mustWrite) {
        announce("input", before);
        unchanged ??= before;
      }
      mustWrite = false;
      agreed = values;
      if (declaration.secret || isEqual(values, defaults)) host.element.removeAttribute(MEMO);
      else host.element.setAttribute(MEMO, JSON.stringify(values));
    }

    function announce(type: "input" | "change", before: string[]): void {
      const after = io.read(controls());
      if (isEqual(before, after)) return;
      const elements = controls().map(({ element }: Control) => element as HTMLInputElement);
      const changed = elements.find((each, index) =>
        each.type === "radio" ? each.checked : before[index] !== after[index],
      );
      // Listeners run outside the render, so that what they change is seen.
      queueMicrotask(() => {
        (changed ?? elements[0])?.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
      });
    }

    for (const type of ["input", "change"]) {
      host.listen(
        host.element,
        type,
        (event: Event) => watched.has(event.target as HTMLElement) && member.pull(),
        true,
      );
    }

    return {
      props(props: Values): void {
        const natives = controls().map(({ element }: Control) => element);
        const [native] = natives;
        for (const name of ["name", "form"]) props[name] ??= (native && authored(native, name)) ?? undefined;
        for (const flag of FLAGS) {
          const has = (element: HTMLElement): boolean => authored(element, flag.toLowerCase()) !== null;
          if (native && (flag === "required" ? natives.some(has) : natives.every(has))) props[flag] ??= true;
        }
        if (inDisabledFieldset(host.element)) props.disabled = true;
        if (host.running) return;
        defaults = serverValues();
        const memo = host.element.getAttribute(MEMO);
        const live = io.read(controls());
        // What the visitor entered before the script came beats the declared state.
        const isOwn = declaredState() === undefined || !isEqual(live, io.printed(controls()));
        const values = (memo && parseList(memo)) || (isOwn ? live : undefined);
        if (values) props[defaultName] = declaration.toState(values, host);
      },
      started: connectControls,
      refreshed(): void {
        const before = defaults;
        defaults = serverValues();
        connectControls();
        mustWrite ||= host.morphed;
        if (isEqual(before, defaults)) {
          if (!mustWrite) member.pull();
        } else if (host.morphed || (host.options as Values)[defaultName] === undefined) {
          adopt(declaredState() ?? declaration.toState(defaults, host));
        } else mustWrite = true;
      },
      part({ name }: Part<T>, props: PartProps): void {
        if (name !== part) return;
        for (const key of ZAG_OWNS) props[key] = undefined;
        if (props.type !== "radio" && props.type !== "checkbox") props.value = undefined;
        if (!props["aria-invalid"]) props["aria-invalid"] = undefined;
        if (!host.prop("readOnly")) return;
        props.onClick = (event: Event): void => event.preventDefault();
      },
      rendered(): void {
        push();
        if (!unchanged || declaration.isChanging?.(host)) return;
        announce("change", unchanged);
        unchanged = undefined;
      },
      event(): undefined {
        // A listener must find the form's data current.
        host.render();
        host.flush();
      },
      stop(): boolean {
        leaveRoot?.();
        for (const undo of watched.values()) undo();
        return controls().some(({ element }) => !isGenerated(element) && !authored(element, "data-part"));
      },
    };
  };
}
