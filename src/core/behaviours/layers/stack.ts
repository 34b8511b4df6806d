/** The open layers in the order of opening: Partwise's, and the native dialogs and popovers that open above them. */
import { adoptRules } from "../../runtime/base-style.js";
import { contains, matches, windowOf } from "../../runtime/dom.js";

export interface Layer {
  /** What shows: a native dialog or popover, or the positioner of a host. */
  element: Element;
  /** Missing for a native layer. */
  host?: { element: HTMLElement; readonly isOpen: boolean; readonly isModal: boolean };
}

/** `:is` forgives a browser that has no popovers. */
const NATIVE = ":is(dialog:modal,:popover-open)";
/** Beneath a modal, Zag takes the pointer from the whole body. */
const POINTER_RULE = `${NATIVE}:not([data-scope]){pointer-events:auto}`;

/** By host or native element. */
const layers = new Map<object, Layer>();
const followers = new Set<() => void>();
const watched = new WeakSet<Window>();

function announce(): void {
  for (const follower of [...followers]) follower();
}

/** Calls back whenever a layer comes or goes. Returns the function that ends this. */
export function followStack(follower: () => void): () => void {
  followers.add(follower);
  return (): void => void followers.delete(follower);
}

export const openLayers = (): Layer[] => [...layers.values()];

/** The layers that opened after a host's. */
export function layersAbove(owner: object): Layer[] {
  return layers.has(owner) ? openLayers().slice([...layers.keys()].indexOf(owner) + 1) : [];
}

/** A native layer may leave the page with no event, so this also runs ahead of the visitor's input. */
function dropClosedNatives(): void {
  const all = openLayers();
  const isAlone = !all.some(({ host }: Layer) => host);
  const closed = all.filter(({ element, host }: Layer) => !host && (isAlone || !matches(element, NATIVE)));
  for (const { element } of closed) layers.delete(element);
  if (closed.length) announce();
}

function addNative(element: Element): void {
  if (!layers.size || layers.has(element) || element.hasAttribute("data-scope")) return;
  layers.set(element, { element });
  adoptRules(element, POINTER_RULE);
  announce();
}

/** It comes before the browser moves the focus, which an inert element could not take. */
function onBeforeToggle({ target, newState }: ToggleEvent): void {
  if (newState === "open") addNative(target as Element);
  setTimeout(dropClosedNatives);
}

/** `beforetoggle` does not leave a shadow root, and older browsers have none for a dialog. */
function onFocus(event: Event): void {
  if (!layers.size) return;
  dropClosedNatives();
  const path = event.composedPath() as Element[];
  const native = path.find((each: Element) => each.nodeType === 1 && matches(each, NATIVE));
  const isAround = ({ element }: Layer): boolean => !!native && isWithin(element, native);
  if (native && !openLayers().every(isAround)) addNative(native);
}

/** `contains`, through shadow roots and frames of the same origin. */
export function isWithin(inner: Node | null | undefined, outer: Node): boolean {
  if (!inner || contains(outer, inner)) return !!inner;
  const root = inner.getRootNode();
  return isWithin((root as ShadowRoot).host ?? (root as Document).defaultView?.frameElement, outer);
}

function watchNatives(view: Window): void {
  if (watched.has(view)) return;
  watched.add(view);
  view.addEventListener("beforetoggle", onBeforeToggle, true);
  view.addEventListener("focusin", onFocus, true);
  for (const type of ["close", "keydown", "pointerdown"]) view.addEventListener(type, dropClosedNatives, true);
}

/** Puts a host's layer on the stack, where it keeps its place until it is taken off. */
export function addLayer(owner: object, layer: Layer): void {
  if (layers.get(owner)?.element === layer.element) return;
  layers.set(owner, layer);
  watchNatives(windowOf(layer.element));
  announce();
}

export function removeLayer(owner: object): void {
  if (!layers.delete(owner)) return;
  announce();
  dropClosedNatives();
}
