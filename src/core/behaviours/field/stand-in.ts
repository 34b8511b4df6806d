/** For fields whose native control is out of sight: a visible part takes its name, focus and errors. */

import { visuallyHiddenStyle } from "@zag-js/dom-query";
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../../declaration.js";
import { authored } from "../../runtime/ledger.js";
import { placed } from "../../runtime/order.js";
import { observedAttributes } from "../../runtime/watcher.js";
import { labelIds, MIRRORED, takeOverFromIdle } from "./idle-stand-in.js";
import { noteStandIn } from "./implicit-submit.js";
import { lengthProblem } from "./length.js";
import { holdsPrintedError, OWN_TEXT } from "./printed-error.js";
import { setProblem } from "./validity.js";

export interface StandInDeclaration<T extends AnyTypes> {
  /** The part that the native controls are. */
  part: string;
  /** The part that the visitor focuses. The nth stands in for the nth control. */
  visible: string;
  /** Why a control's value must not be sent, or an empty string. A reason blocks submit and is shown at once. */
  problem?(host: Host<T>, index: number): string;
  /** Why the visitor's last entry was not taken. It is shown in place of any problem, and does not block submit. */
  notice?(host: Host<T>): string;
  /** Whether the visitor is still typing. A problem blocks submit then too, but is not shown yet. */
  isChanging?(host: Host<T>): boolean;
}

export const errorIdOf = ({ kind, id }: { kind: string; id: string }): string => `${kind}:${id}:error`;

/** The kind must declare an `error` part. It is generated when there is a message to show. */
export function standIn<T extends AnyTypes>(declaration: StandInDeclaration<T>): Behaviour<T> {
  for (const name of MIRRORED) observedAttributes.add(name);

  return placed({ role: "stand-in", after: ["field"] }, (host: Host<T>): Hooks<T> => {
    const errorId = errorIdOf(host);
    const natives = (): HTMLInputElement[] =>
      host.parts(declaration.part).map((each) => each.element as HTMLInputElement);
    const indexOf = (part: Part<T>): number => host.parts(part.name).indexOf(part);
    /** Set by a refused submit, until the control is valid again. */
    let wasRefused = false;
    let message = "";
    /** The field has the focus or is about to get it, and its description says the message. */
    let isToldByFocus = false;
    const isPrinted = (): boolean => !message && holdsPrintedError(host.first("error"));
    const fromIdle = takeOverFromIdle(host);

    /** An error often comes as the focus lands on the next field, so it is named after its own. */
    function subject(): PartProps {
      const native = natives().find(({ validity }: HTMLInputElement) => !validity.valid) ?? natives()[0];
      if (!native || !message) return {};
      const ids = authored(native, "aria-labelledby") || labelIds(native, host.id) || host.first("label")?.id;
      // An `aria-label` would replace the message in the field's description.
      const name = ids ? { "aria-labelledby": ids } : { title: authored(native, "aria-label") };
      return { ...name, "aria-live": isToldByFocus ? "off" : undefined };
    }

    function bindNative(part: Part<T>, props: PartProps): void {
      const visible = (): Part<T> | undefined => host.parts(declaration.visible)[indexOf(part)];
      Object.assign(props, {
        style: visuallyHiddenStyle,
        // A hidden control cannot take the focus that the browser gives to an invalid one.
        hidden: false,
        tabIndex: -1,
        "aria-hidden": true,
        onFocus: (): void => (visible() ?? host.parts(declaration.visible)[0])?.element.focus(),
        onInvalid(): void {
          wasRefused = true;
          host.render();
        },
      });
    }

    function bindVisible(part: Part<T>, props: PartProps): void {
      const native = natives()[indexOf(part)] ?? natives()[0];
      if (!native) return;
      noteStandIn(part.element, native);
      const labelledBy = authored(native, "aria-labelledby") || labelIds(native, host.id);
      const label = authored(native, "aria-label");
      if (labelledBy || label)
        Object.assign(props, { "aria-labelledby": labelledBy || undefined, "aria-label": label });
      const descriptions = [
        props["aria-describedby"],
        authored(native, "aria-describedby"),
        (message || isPrinted()) && errorId,
      ];
      props["aria-describedby"] = descriptions.filter(Boolean).join(" ") || undefined;
      const takesRequired = part.element.matches("input") || /combobox|listbox|radiogroup|tree/.test(`${props.role}`);
      if (takesRequired && authored(native, "aria-required") === "true") props["aria-required"] = true;
      if ((message && !native.validity.valid) || isPrinted() || authored(native, "aria-invalid") === "true") {
        Object.assign(props, { "aria-invalid": true, "data-invalid": "" });
      }
    }

    host.listen(
      host.element.getRootNode(),
      "reset",
      (event: Event) => {
        if (event.target === natives()[0]?.form) wasRefused = false;
      },
      true,
    );

    host.listen(host.element, "input", ({ target }: Event) => {
      if (!natives().includes(target as HTMLInputElement) || !isPrinted()) return;
      host.first("error")?.replaceChildren();
      host.refresh();
    });

    return {
      started: fromIdle.started,
      prepare(): void {
        if (message) host.ensure("error", { tag: "span" });
      },
      part(part: Part<T>, props: PartProps): void {
        if (part.name === declaration.part) bindNative(part, props);
        else if (part.name === declaration.visible) bindVisible(part, props);
        else if (part.name === "error" && isPrinted()) props.id = errorId;
        else if (part.name === "error")
          Object.assign(props, { id: errorId, role: "alert", hidden: !message, children: message, ...subject() });
      },
      rendered(): void {
        fromIdle.rendered?.();
        host.first("error")?.toggleAttribute(OWN_TEXT, !!message);
        const problems = natives().map((native: HTMLInputElement, index: number) => {
          const problem = declaration.problem?.(host, index) || lengthProblem(host, native);
          setProblem(native, problem);
          return (!declaration.isChanging?.(host) && problem) || (wasRefused ? native.validationMessage : "");
        });
        const next = declaration.notice?.(host) || (problems.find(Boolean) ?? "");
        wasRefused &&= problems.some(Boolean);
        if (next === message) return;
        message = next;
        isToldByFocus = wasRefused || host.parts(declaration.visible).some(({ element }) => element.matches(":focus"));
        host.refresh();
      },
    };
  });
}
