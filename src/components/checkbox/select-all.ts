import type { CheckedState } from "@zag-js/checkbox";
import { fireEdit, setUnwatched } from "../../core/behaviours/field/assignment.js";
import type { Hooks, Host } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { unfenced } from "../../core/runtime/ownership.js";
import type { Checkbox, CheckboxProps } from "./types.js";

/** Makes a checkbox show and set the state of all the checkboxes with the name in `data-select-all`. */
export function selectAll(host: Host<Checkbox>): Hooks<Checkbox> {
  const own = (): HTMLInputElement => host.first("hidden-input") as HTMLInputElement;
  const root = (): Document => host.element.getRootNode() as Document;
  let observer: MutationObserver | undefined;
  let isSpreading = false;
  let isResetting = false;

  function members(): HTMLInputElement[] {
    const selector = `input[type=checkbox][name="${CSS.escape(host.options.selectAll ?? "")}"]:enabled`;
    const { form } = own();
    return unfenced<HTMLInputElement>(root(), selector).filter(
      (input: HTMLInputElement) => input !== own() && (!form || input.form === form),
    );
  }

  function summary(): CheckedState {
    const all = members();
    const count = all.filter((input: HTMLInputElement) => input.checked).length;
    return count > 0 && (count === all.length || "indeterminate");
  }

  function follow(): void {
    if (host.options.selectAll && !isSpreading && !host.signal.aborted) host.service.context.set("checked", summary());
  }

  function spread(checked: boolean): void {
    isSpreading = true;
    for (const input of members()) {
      if (input.checked === checked) continue;
      setUnwatched(input, "checked", checked);
      for (const type of ["input", "change"] as const) fireEdit(input, type);
    }
    isSpreading = false;
  }

  /** A reset clears this box too, which must not clear members that the server had ticked. */
  function followReset(): void {
    isResetting = true;
    setTimeout(() =>
      setTimeout(() => {
        isResetting = false;
        follow();
      }),
    );
  }

  function watchMembers(): void {
    if (observer || !host.options.selectAll) return;
    observer = new MutationObserver(follow);
    // Members come and go, start late, and are disabled, all without an event.
    observer.observe(own().form ?? root(), {
      subtree: true,
      childList: true,
      attributeFilter: ["name", "disabled", "checked"],
    });
    host.listen(
      root(),
      "change",
      (event) => (event.target as HTMLInputElement).name === host.options.selectAll && follow(),
      true,
    );
    host.listen(root(), "reset", followReset, true);
    host.listen(windowOf(host.element), "pageshow", () => setTimeout(follow));
  }

  return {
    props(props: Partial<CheckboxProps>): void {
      if (props.selectAll && !host.running) props.defaultChecked = summary();
    },
    started: watchMembers,
    refreshed: watchMembers,
    event(name: string, detail: unknown): undefined {
      const { checked } = detail as { checked: CheckedState };
      const isOwnChange = name === "checked-change" && host.options.selectAll && checked !== summary();
      if (isOwnChange && checked !== "indeterminate" && !isResetting) spread(checked);
    },
    stop: (): undefined => void observer?.disconnect(),
  };
}
