/** The toasts that come with no script of the page's: `toast:create` events, buttons, and what the server printed. */
import type { Hooks } from "../../core/declaration.js";
import { parseJson } from "../../core/json/parse.js";
import { hostOfKind, isFenced, unfenced } from "../../core/runtime/ownership.js";
import type { Toaster, ToasterHost } from "./types.js";

const HOSTS = ".toast-js";

export function sources(host: ToasterHost): Hooks<Toaster> {
  const root = (): Document => host.element.getRootNode() as Document;

  /** A toast goes to the host that it names, else to the one that it came from, else to the first. */
  function isAddressed(groupId: unknown, source: Element | null): boolean {
    const hosts = unfenced(root(), HOSTS);
    const named = groupId ? hosts.find(({ id }: Element) => id === groupId) : undefined;
    return (named ?? source?.closest?.(HOSTS) ?? hosts[0]) === host.element;
  }

  function create(toast: unknown): void {
    try {
      host.api.create(toast);
    } catch (error) {
      host.report(error);
    }
  }

  function onCreate(event: Event): void {
    const { detail, target } = event as CustomEvent;
    if (isFenced(target)) return;
    const { value, args, groupId } = Object(detail);
    // In this shape and on a host, it is an ordinary command.
    const isCommand = (target as Element).matches?.(HOSTS) || (event.bubbles && hostOfKind(target, host.kind));
    if (isCommand && (value !== undefined || args)) return;
    const toast = value && typeof value === "object" ? value : detail;
    if (isAddressed(groupId ?? toast?.groupId, target as Element)) create(toast);
  }

  /** `<button commandfor="…" command="--create" data-title="…">` */
  function onClick({ target }: Event): void {
    const button = (target as Element).closest?.<HTMLElement>('[command="--create"]');
    if (button?.getAttribute("commandfor") === host.element.id && !isFenced(target)) create({ ...button.dataset });
  }

  /** A message leaves the page as it is shown, so that a snapshot does not show it again. */
  function takeFlashes(): void {
    for (const flash of host.find("flash")) {
      const { title, ...rest } = flash.dataset;
      const text = flash.textContent.replace(/\s+/g, " ").trim();
      flash.remove();
      if (title || text) create(title ? { ...rest, title, description: text } : { ...rest, title: text });
    }
  }

  function takeScripts(): void {
    for (const script of unfenced<HTMLScriptElement>(root(), "script[type*=json i][data-toast]")) {
      if (!isAddressed(script.dataset.toast, script)) continue;
      script.remove();
      try {
        create(parseJson(script.text, true));
      } catch (error) {
        host.report(`in a script with data-toast, ${(error as Error).message}`);
      }
    }
  }

  return {
    started(): void {
      host.listen(root(), "toast:create", onCreate, true);
      host.listen(root(), "click", onClick);
      host.page.dataListeners.add(takeScripts);
      takeFlashes();
      takeScripts();
    },
    refreshed: takeFlashes,
    stop(): undefined {
      host.page.dataListeners.delete(takeScripts);
    },
  };
}
