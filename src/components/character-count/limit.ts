/** Shows the count, and stops the submit of a text that is past `data-max-length`. */
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { isUntouched } from "../../core/behaviours/field/length.js";
import { setProblem } from "../../core/behaviours/field/validity.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import {
  type CharacterCount,
  type Count,
  type CountHost,
  countOf,
  countProps,
  softCount,
  type TextControl,
} from "./count.js";

const UNLIMITED = Number.POSITIVE_INFINITY;

export function limit(host: CountHost): Hooks<CharacterCount> {
  const control = (): TextControl => host.first("input") as TextControl;
  const count = (): Count =>
    countOf(host, control()) ?? { length: control().value.length, limit: UNLIMITED, remaining: UNLIMITED };
  let told: number | undefined;
  let judged: HTMLInputElement | undefined;
  let unwatch: (() => void) | undefined;

  function problem(): string {
    const { remaining = 0, limit } = softCount(host, control()) ?? {};
    return remaining < 0 && !isUntouched(control()) ? translate(host, "form.maxLength", { limit, count: limit }) : "";
  }

  /** It does not wait for a render, as a script may send the form in its next statement. */
  function judge(): void {
    if (judged) setProblem(judged, problem());
  }

  function release(): undefined {
    unwatch?.();
    if (judged) setProblem(judged, "");
  }

  function watch(): void {
    if (judged === control()) return;
    release();
    judged = control() as HTMLInputElement;
    unwatch = onAssignment(judged, judge);
  }

  host.listen(host.element, "input", judge, true);

  return {
    started: watch,
    refreshed: watch,
    api: () => ({ ...count(), focus: () => control().focus() }),
    part({ name }: Part<CharacterCount>, props: PartProps): void {
      if (name === "count") Object.assign(props, countProps(host, countOf(host, control())));
      if (name === "input" && control().willValidate && problem()) props["aria-invalid"] = true;
    },
    rendered(): void {
      judge();
      const now = count();
      // The bridge writes a value that a morph or a snapshot lost after the parts are drawn.
      if (now.remaining !== host.api.remaining) host.render();
      if (told !== undefined && told !== now.remaining) queueMicrotask(() => host.emit("count-change", now));
      told = now.remaining;
    },
    stop: release,
  };
}
