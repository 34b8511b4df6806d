import { onFirstOpen } from "../../core/behaviours/first-open.js";
import type { Hooks } from "../../core/declaration.js";
import { element, generated, TEMPLATE } from "../../core/runtime/generate.js";
import { unfenced } from "../../core/runtime/ownership.js";
import type { Menu, MenuHost } from "./types.js";

/** Mounts a `<template>` that holds the items, or the whole content, when the menu first opens. */
export default function template(host: MenuHost): Hooks<Menu> {
  const mounted = new WeakMap<HTMLTemplateElement, Element | undefined>();

  function mount(source: HTMLTemplateElement): void {
    const copy = document.importNode(source.content, true);
    // The trigger needs a content part to point at, so only what is in it can wait.
    const shell = host.find("content").length ? null : copy.querySelector("[data-part=content]");
    if (shell) {
      const rest = element("template");
      rest.content.append(...shell.childNodes);
      shell.append(rest);
    }
    const elements = [...copy.children].map(generated);
    mounted.set(source, elements[0]);
    source.after(...elements);
  }

  function unmounted(): HTMLTemplateElement[] {
    return unfenced<HTMLTemplateElement>(host.element, TEMPLATE).filter(
      (each: HTMLTemplateElement) =>
        each.parentElement?.matches(".menu-js,[data-part=positioner],[data-part=content]") &&
        each.closest(".menu-js") === host.element &&
        !mounted.get(each)?.isConnected,
    );
  }

  return onFirstOpen(host, (hasOpened: boolean) => {
    if (!host.find("content").length) unmounted().forEach(mount);
    if (hasOpened) unmounted().forEach(mount);
  });
}
