/** Validates each step on the way forward, and goes back to the step that an error is in. */

import type * as zag from "@zag-js/steps";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { contains } from "../../core/runtime/dom.js";
import { pointAt, REVEAL } from "../../core/runtime/reveal.js";
import type { FormApi } from "../../form/page/api.js";
import { drawnUnrefused, enterActions, refusedField, sendsForm } from "./fields.js";
import { contentOf, focusStep } from "./telling.js";
import type { Steps } from "./types.js";

const FORM_WAIT_MS = 5000;

export function guardSteps(host: Host<Steps>): Hooks<Steps> {
  let moves = 0;
  let focusAt: number | undefined;

  /** Goes to a step whatever `isStepValid` says of the current one. */
  function show(index: number): void {
    (host.service as zag.Service).context.set("step", index);
    host.render();
    host.flush();
  }

  function showStepOf(target: EventTarget | null): void {
    const holder = host.parts("content").find(({ element }: Part<Steps>) => element.contains(target as Node));
    if (holder) show(holder.item.index);
  }

  /** The form's code may still be on its way. If it never comes, the browser's constraints are all there is. */
  async function formAround(content: HTMLElement): Promise<FormApi | undefined> {
    const form = content.closest(".form-js") ?? content.querySelector(".form-js");
    for (let waited = 0; form && waited < FORM_WAIT_MS && !host.signal.aborted; waited += 50) {
      const instance = host.page.instanceOf(form, "form");
      if (instance || !host.page.kindsOf(form).length) return instance?.handle() as FormApi | undefined;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  async function isValid(index: number): Promise<boolean> {
    const content = contentOf(host, index);
    if (host.api.isStepSkippable(index)) return true;
    const form = content && (await formAround(content));
    if (form && !(await form.validate(content, { focus: true }))) return false;
    const invalid = !form && content?.querySelector<HTMLInputElement>(":is(input,select,textarea):invalid");
    if (invalid) {
      show(index);
      pointAt(invalid);
    }
    return !invalid && host.api.isStepValid(index);
  }

  async function goTo(target: number, action: "next" | "set", shouldFocus: boolean): Promise<void> {
    const move = ++moves;
    const from = host.api.value;
    for (let step = from; step < target; step++) {
      const passes = await isValid(step);
      if (move !== moves || host.signal.aborted) return;
      if (!passes)
        return void host.emit("step-invalid", { step, action, targetStep: action === "set" ? target : undefined });
    }
    focusAt = shouldFocus ? target : undefined;
    host.api.setStep(target);
  }

  const next = (shouldFocus: boolean): void =>
    void goTo(Math.min(host.api.value + 1, host.api.count), "next", shouldFocus);

  host.listen(host.element, REVEAL, ({ target }: Event) => showStepOf(target));
  host.listen(host.element.getRootNode(), "reset", (event: Event) => {
    if (!event.defaultPrevented && contains(event.target as Element, host.element))
      show((host.service as zag.Service).prop("defaultStep") ?? 0);
  });

  /** Enter would send the form from its first step. */
  function onEnter(event: KeyboardEvent): void {
    if (!sendsForm(host, event) || host.api.value >= host.api.count - 1) return;
    event.preventDefault();
    next(true);
  }

  return {
    started(): void {
      enterActions.set(host, () => next(true));
      const refused = !drawnUnrefused.has(host) && refusedField(host);
      if (refused) queueMicrotask(() => showStepOf(refused));
    },
    api: () => ({ goToNextStep: () => next(false) }),
    part({ name, item }: Part<Steps>, props: PartProps): void {
      const onClick = (act: () => void): void => {
        props.onClick = (event: Event): void => void (event.defaultPrevented || act());
      };
      if (name === "content") props.onKeyDown = onEnter;
      else if (name === "next-trigger") onClick(() => next(true));
      else if (name === "prev-trigger") onClick(() => goTo(host.api.value - 1, "set", true));
      else if (name === "trigger" && !host.options.linear) onClick(() => goTo(item.index, "set", false));
    },
    rendered(): void {
      if (focusAt !== host.api.value) return;
      focusAt = undefined;
      focusStep(host);
    },
  };
}
