/** Keeps a host's place on the stack of layers, and tells what is outside its layer from what only seems so to Zag. */

import type { Hooks, Host, Types } from "../../declaration.js";
import { closest, windowOf } from "../../runtime/dom.js";
import { placed } from "../../runtime/order.js";
import { routeEscape } from "./escape.js";
import { addLayer, isWithin, type Layer, layersAbove, openLayers, removeLayer } from "./stack.js";

type Layered = Types<object, { open: boolean }, object>;

/** A press in a frame of another origin shows only as the window's loss of focus. Zag is told of it as a press. */
function onWindowBlur({ currentTarget }: Event): void {
  setTimeout(() => {
    let frame = (currentTarget as Window).document.activeElement;
    while (frame?.shadowRoot) frame = frame.shadowRoot.activeElement;
    if (!openLayers().length || frame?.localName !== "iframe" || (frame as HTMLIFrameElement).contentDocument) return;
    for (const type of ["pointerdown", "pointerup"]) {
      const init = { bubbles: type === "pointerup", composed: true, clientX: -1, clientY: -1 };
      frame.dispatchEvent(new PointerEvent(type, init));
    }
  });
}

export function stacked<T extends Layered>(host: Host<T>): Hooks<T> {
  const shown = (): HTMLElement | undefined =>
    host.parts("content").length > 1 ? host.element : (host.first("positioner") ?? host.first("content"));
  const state: Layer["host"] = {
    element: host.element,
    get isOpen(): boolean {
      return host.running && host.api.open;
    },
    get isModal(): boolean {
      return !!host.prop("modal");
    },
  };

  /** A toggle button must not close the layer on its way down, only to open it again with its click. */
  function isInvoker(target?: Element): boolean {
    const id = host.element.getAttribute("id");
    return !!id && closest(target, "[commandfor]")?.getAttribute("commandfor") === id;
  }

  function isInside(target?: Element): boolean {
    const natives = layersAbove(host).filter((layer: Layer) => !layer.host);
    return [...host.parts("content"), ...natives].some(({ element }: { element: Element }) =>
      isWithin(target, element),
    );
  }

  function join(element: HTMLElement): void {
    addLayer(host, { element, host: state });
    const view = windowOf(element);
    view.addEventListener("keydown", routeEscape, true);
    view.addEventListener("blur", onWindowBlur);
  }

  return {
    rendered(): void {
      const element = host.api.open && !host.prop("inline") && shown();
      // A tooltip hears Escape ahead of every layer.
      if (element && !host.first("content")?.matches("[role=tooltip]")) join(element);
      else removeLayer(host);
    },
    event(name: string, detail: unknown): boolean | undefined {
      if (!name.endsWith("-outside")) return;
      const outside = detail as CustomEvent<{ target?: Element }>;
      const isFalseAlarm = isInside(outside.detail.target);
      if (isFalseAlarm || isInvoker(outside.detail.target)) outside.preventDefault();
      return !isFalseAlarm;
    },
    stop(): undefined {
      removeLayer(host);
    },
  };
}
placed({ after: ["popup"] }, stacked);
