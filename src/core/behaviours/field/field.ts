/** The bridge between a machine and the native controls that post its value. */

import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps, Place } from "../../declaration.js";
import { isGenerated } from "../../runtime/generate.js";
import { authored } from "../../runtime/ledger.js";
import { prefixed } from "../../runtime/names.js";
import { parseList, type Values } from "../../runtime/options.js";
import { placed } from "../../runtime/order.js";
import { observedAttributes } from "../../runtime/watcher.js";
import { fireEdit, onAssignment } from "./assignment.js";
import { type Control, type ControlIo, madeOptions } from "./controls.js";
import { Echoes } from "./echoes.js";
import { inDisabledFieldset } from "./fieldset.js";
import { joinRoot, type Member } from "./form-events.js";
import { recall } from "./history.js";
import { CONTROL_ATTRIBUTES, idleFields } from "./idle.js";
import { editedTexts } from "./length.js";
import { isBare, refuseLooseControl } from "./serving.js";
import { hasProblem, MEMO } from "./validity.js";

export interface FieldDeclaration<T extends AnyTypes, State> {
  /** The part that the native controls are. */
  part: string;
  io: ControlIo;
  /** The control that it goes around, in words. A bare host around any other is left native, with a report. */
  serves?: string;
  /** The prop that holds the state: `value` unless it is given. */
  state?: string;
  get(api: T["api"], host: Host<T>): State;
  set(api: T["api"], state: State, host: Host<T>): void;
  toValues(state: State, host: Host<T>): string[];
  toState(values: string[], host: Host<T>): State;
  /** Keeps the value out of snapshots and out of storage. */
  secret?: boolean;
  /** Whether the visitor is still typing or dragging. `change` waits until they are done, as it does natively. */
  isChanging?(host: Host<T>): boolean;
}

const FLAGS = ["disabled", "required", "readOnly"];
const ZAG_OWNS = ["checked", "defaultChecked", "defaultValue", "onChange", "onInput", "onClick"];

/** A value may name items, which must be known by then. */
export const FIELD_PLACE: Place = { role: "field", after: ["items"] };

/** Whether a control is a plain native one that the author wrote. */
const isAdopted = ({ element }: Control): boolean => !isGenerated(element) && !authored(element, "data-part");

/**
 * The machine's own writes to the control must be turned off with `amend`: they overwrite the reset value and fire
 * the wrong events.
 */
export function field<T extends AnyTypes, State>(declaration: FieldDeclaration<T, State>): Behaviour<T> {
  const { part, io, state = "value" } = declaration;
  const defaultName = prefixed("default", state);
  for (const name of CONTROL_ATTRIBUTES) observedAttributes.add(name);

  return placed(FIELD_PLACE, (host: Host<T>): Hooks<T> => {
    const controls = (): Control[] => host.parts(part);
    const wasIdle = idleFields.has(host);
    const watched = new Map<HTMLElement, () => void>();
    /** The machine's values when they were last written, and what that left in the controls. */
    let pushed: string[] = [];
    let held: string[] = [];
    /** The machine's reading of the server's text, until the value first changes. `true` until that reading is known. */
    let untouched: string[] | boolean = false;
    let defaults: string[] = [];
    /** What a kind that is never blank, such as a slider, holds when the server gave it nothing. */
    let implied: string[] = [];
    let isImplying = false;
    /** What the controls held before a change whose `change` event is still to come. */
    let unchanged: string[] | undefined;
    let mustWrite = true;
    let isWriting = false;
    /** A script has set a control. Even the value that it had replaces text that the field refused. */
    let wasAssigned = false;
    /** That was a client's answer to the field's own event. */
    let wasAnswer = false;
    /** The server printed a new value during an edit. The first morph after the edit brings it. */
    let isServerWaiting = false;
    const echoes = new Echoes(host);
    let pulls = 0;
    let root: Node | undefined;
    let leaveRoot: (() => void) | undefined;

    const declaredState = (): State | undefined => {
      const options = host.options as Values;
      return (options[state] ?? options[defaultName]) as State | undefined;
    };
    const serverValues = (): string[] => {
      const declared = declaredState();
      if (declared !== undefined) return declaration.toValues(declared, host);
      const printed = io.printed(controls());
      return printed.length ? printed : implied;
    };
    const hasNoServerValue = (): boolean => !defaults.length && !controls().some(isAdopted);

    /** Whether these values are text that the server printed. A blank control that was written as a part has none. */
    const isPrinted = (values: string[]): boolean =>
      declaredState() === undefined && isEqual(values, defaults) && (values.length > 0 || controls().some(isAdopted));

    /** Returns nothing where the declared state stands. */
    function startingValues(): string[] | undefined {
      // A field that was idle starts as it was drawn, so that the page hears of a change since then.
      if (wasIdle) return declaredState() === undefined ? defaults : undefined;
      const memo = host.element.getAttribute(MEMO);
      const live = io.read(controls());
      // What the visitor entered before the script came beats the declared state.
      const isOwn = declaredState() === undefined || !isEqual(live, io.printed(controls()));
      return (memo && parseList(memo)) || recall(host.element, host.kind) || (isOwn ? live : undefined);
    }

    /** Hands values to the machine with no native event. The controls follow once it has had its say. */
    function adopt(values: string[], next: State = declaration.toState(values, host)): void {
      pulls++;
      unchanged = undefined;
      untouched = isPrinted(values);
      isImplying = !values.length && hasNoServerValue();
      declaration.set(host.api, next, host);
      queueMicrotask(() => {
        pulls--;
        mustWrite = true;
        host.render();
      });
    }

    const isRefused = (): boolean => controls().some(({ element }: Control) => hasProblem(element));

    const member: Member = {
      control: () => controls()[0]?.element as HTMLInputElement | undefined,
      pull(): void {
        const values = io.read(controls());
        const isSame = isEqual(values, held) && !(wasAssigned && !wasAnswer && isRefused());
        wasAssigned = false;
        if (isSame || !controls().length) return;
        held = values;
        adopt(values);
      },
      reset: () => adopt(io.read(controls()), declaredState()),
      remembered: () => ({
        host: host.element,
        kind: host.kind,
        controls: controls().map(({ element }: Control) => element),
        values: isEqual(held, defaults) ? undefined : held,
        isSecret: declaration.secret,
      }),
    };

    /** A refresh can tell a morph's assignment, which is undone, from a script's. */
    function noteAssignment(): void {
      if (isWriting) return;
      wasAssigned = true;
      wasAnswer = echoes.isAnswering;
      host.refresh();
    }

    const isEditing = (): boolean => echoes.isEditing && (declaration.isChanging?.(host) ?? true);

    /** Whether a script has put an earlier value back into a field that is being edited. */
    function isStale(values: string[]): boolean {
      if (!wasAssigned || isEqual(values, held)) return false;
      // Clients hear of a select only by its `change`, and until then each render writes what they knew.
      if (member.control()?.localName === "select" && isEqual(values, unchanged)) return true;
      return !wasAnswer && isEditing() && echoes.take(values);
    }

    function write(values: string[]): void {
      isWriting = true;
      io.write(controls(), values);
      isWriting = false;
    }

    function keepOwnValue(): void {
      mustWrite = true;
      untouched = false;
    }

    function undoAssignment(): void {
      wasAssigned = false;
      write(held);
      keepOwnValue();
    }

    function followScript(): void {
      if (isStale(io.read(controls()))) undoAssignment();
      else member.pull();
    }

    function followServer(): void {
      // Two declared states may post the same, as two paths to one leaf do.
      const isHeld = isEqual(defaults, held) && (host.morphed || declaredState() === undefined);
      const isEcho = (host.morphed && echoes.take(defaults)) || isHeld;
      isServerWaiting = !isEcho && host.morphed && isEditing();
      if (isEcho || isServerWaiting) keepOwnValue();
      else {
        echoes.forget();
        adopt(defaults, declaredState());
      }
    }

    function connectControls(): void {
      // Listeners that are added anew during an event, such as a reset, would miss it.
      if (root !== host.element.getRootNode()) {
        leaveRoot?.();
        root = host.element.getRootNode();
        leaveRoot = joinRoot(root, member);
      }
      const elements = new Set(controls().map(({ element }: Control) => element));
      for (const [element, undo] of watched) if (!elements.has(element) && watched.delete(element)) undo();
      for (const element of elements) {
        if (watched.has(element)) continue;
        watched.set(element, onAssignment(element, noteAssignment));
        mustWrite = true;
      }
    }

    function push(): void {
      const values = declaration.toValues(declaration.get(host.api, host), host);
      if (pulls || (!mustWrite && isEqual(values, pushed))) return;
      if (isImplying) defaults = implied = values;
      isImplying = false;
      untouched = untouched === true || isEqual(values, untouched) ? values : false;
      const posted = untouched ? defaults : values;
      const before = io.read(controls());
      const options = madeOptions(controls());
      isWriting = true;
      io.setDefaults(controls(), defaults);
      write(posted);
      if (!mustWrite) {
        // Alpine answers a change of a select's options by choosing what its model holds, before it has heard.
        if (options !== madeOptions(controls())) queueMicrotask(() => wasAssigned && undoAssignment());
        announce("input", before);
        unchanged ??= before;
        for (const { element } of controls()) editedTexts.set(element, (element as HTMLInputElement).value);
      }
      mustWrite = false;
      pushed = values;
      held = untouched ? io.read(controls()) : values;
      if (declaration.secret || isEqual(posted, defaults)) host.element.removeAttribute(MEMO);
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
      const control = changed ?? elements[0];
      if (control) queueMicrotask(() => fireEdit(control, type));
    }

    function onControlEvent(event: Event): void {
      if (!watched.has(event.target as HTMLElement)) return;
      echoes.note(event, io.read(controls()));
      member.pull();
    }

    for (const type of ["input", "change"]) {
      host.listen(host.element, type, onControlEvent, true);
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
        const hasNothingToPost = !props.name && declaredState() === undefined && natives.every(isGenerated);
        if (declaration.serves && hasNothingToPost && isBare(host)) refuseLooseControl(host, declaration.serves);
        defaults = serverValues();
        const values = startingValues();
        if (!values) return;
        untouched = isPrinted(values);
        isImplying = !values.length && hasNoServerValue();
        props[defaultName] = declaration.toState(values, host);
      },
      started(): void {
        connectControls();
        if (!wasIdle) return;
        held = defaults;
        // A script's click that started the host may yet be prevented, which takes its change back.
        queueMicrotask(member.pull);
        member.pull();
      },
      settles: (name: string) => name === state && host.morphed && echoes.hasTold,
      refreshed(): void {
        const before = defaults;
        defaults = serverValues();
        connectControls();
        mustWrite ||= host.morphed;
        const isNew = !isEqual(before, defaults) || (isServerWaiting && host.morphed);
        // React sets the attribute along with the property.
        const isScripts = wasAssigned && !mustWrite && isEqual(io.read(controls()), defaults);
        if (!isNew || isScripts) {
          if (!mustWrite) followScript();
        } else if (host.morphed || (host.options as Values)[defaultName] === undefined) followServer();
        else mustWrite = true;
        wasAssigned = false;
      },
      part({ name }: Part<T>, props: PartProps): void {
        if (name !== part) return;
        for (const key of ZAG_OWNS) props[key] = undefined;
        if (props.type !== "radio" && props.type !== "checkbox") props.value = undefined;
        if (!props["aria-invalid"]) props["aria-invalid"] = undefined;
        if (!host.prop("readOnly")) return;
        props.onClick = (event: Event): void => event.preventDefault();
        // The browser would hold the form for a value that the visitor cannot give.
        props.required = false;
        props["data-readonly"] = "";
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
        return controls().some(isAdopted);
      },
    };
  });
}
