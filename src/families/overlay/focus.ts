/**
 * Moves focus into an overlay as it opens and back as it closes, and blocks the page behind a modal one. Zag does
 * these a frame later, when a key may already have gone astray, and knows of no opener but its own trigger.
 */

import type { Machine, MachineSchema } from "@zag-js/core";
import { followStack, type Layer, layersAbove } from "../../core/behaviours/layers/stack.js";
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { isElement, matches } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { afterFocusIsHeard } from "../../core/runtime/grace.js";
import { amend } from "../../core/runtime/machine.js";
import { placed } from "../../core/runtime/order.js";
import { trapFocus } from "./focus-trap.js";
import { blockPage, releasePage, releaseSnapshot } from "./inert-page.js";
import { focusFirst } from "./initial-focus.js";
import { keepFocusInPlace } from "./kept-focus.js";
import { controlAt, type OpenerPlace, placeOf, twinAt } from "./opener-place.js";

interface FocusProps {
  role?: string;
  autoFocus?: boolean;
  restoreFocus?: boolean;
  initialFocusEl?(): HTMLElement | null | undefined | false;
  finalFocusEl?(): HTMLElement | null | undefined;
  persistentElements?: Array<() => Element | null>;
}

type Overlay = Types<FocusProps, { open: boolean }, object>;

/** Leaves the focus to `movesFocus`. */
export const withoutFocusMoves = <S extends MachineSchema>(machine: Machine<S>): Machine<S> =>
  amend(machine, { trapFocus: null, hideContentBelow: null, setInitialFocus: null, setFinalFocus: null });

/** By content, the element that last opened it. */
const openers = new WeakMap<Element, HTMLElement>();

/** An opener in a menu or dialog that has closed since is stood in for by whatever opened that. */
function reachable(opener: HTMLElement | null | undefined): HTMLElement | undefined {
  const seen = new Set<Element>();
  let element = opener;
  while (element?.isConnected) {
    const closed = element.closest("[data-part=content][data-state=closed][role]");
    if (!closed || seen.has(closed)) return element;
    seen.add(closed);
    const root = closed.getRootNode() as Document;
    element =
      openers.get(closed) ??
      root.querySelector<HTMLElement>(`[aria-controls="${CSS.escape(closed.getAttribute("id") ?? "")}"]`);
  }
}

export function movesFocus<T extends Overlay>(host: Host<T>): Hooks<T> {
  let wasOpen = false;
  let wasModal = false;
  let isStarting = true;
  let unfollow: (() => void) | undefined;
  let untrap: (() => void) | undefined;
  /** What had the focus as a modal opened. It turns inert a moment later than the rest. */
  let spared: Element | null | undefined;
  let opener: HTMLElement | null | undefined;
  let place: OpenerPlace | undefined;
  const isModal = (): boolean => host.api.open && !!host.prop("modal");

  /** What stays usable beside the overlay. */
  function companions(): Element[] {
    const persistent = host.options.persistentElements?.map((find: () => Element | null) => find()) ?? [];
    return [...persistent, ...layersAbove(host).map(({ element }: Layer) => element)].filter(isElement);
  }

  function block(): void {
    const own = [host.first("positioner") ?? host.first("content"), host.first("backdrop")];
    blockPage(host, [...own, spared, ...companions()].filter(isElement));
  }

  function spareFocus(): void {
    const { activeElement, body } = host.element.ownerDocument;
    if (activeElement === body) return;
    spared = activeElement;
    afterFocusIsHeard(host.element.ownerDocument, () => {
      if (!spared) return;
      spared = undefined;
      block();
    });
  }

  function allows(path: EventTarget[]): boolean {
    const isCovered = layersAbove(host).some((layer: Layer) => !layer.host);
    const isToast = path.some((each: EventTarget) => isElement(each) && matches(each, ".toast-js"));
    return isCovered || isToast || companions().some((element: Element) => path.includes(element));
  }

  function setTrapped(isTrapped: boolean): void {
    if (isTrapped) untrap ??= trapFocus(host.element.ownerDocument, { content: () => host.first("content"), allows });
    else untrap = void untrap?.();
  }

  function unblock(): void {
    spared = undefined;
    unfollow?.();
    releasePage(host);
  }

  function enter(): void {
    const { autoFocus, role } = host.options;
    // An alert's own default knows of one close button only.
    const initialFocusEl =
      role === "alertdialog"
        ? host.options.initialFocusEl
        : (host.prop("initialFocusEl") as FocusProps["initialFocusEl"]);
    const root = host.first("content") as HTMLElement;
    if (opener) openers.set(root, opener);
    const origin = reachable(opener);
    place = origin && placeOf(origin);
    const chosen = autoFocus !== false && initialFocusEl?.();
    if (chosen !== false) focusFirst(root, chosen, role === "alertdialog" ? host.first("close-trigger") : undefined);
    if (isModal() && !root.contains(activeElementOf(root))) root.focus({ preventScroll: true });
  }

  /** A swap has taken away the control that had the focus. */
  function regainFocus(): void {
    const { activeElement, body } = host.element.ownerDocument;
    const isOnTop = host.running && isModal() && !layersAbove(host).length;
    if (isOnTop && activeElement === body) host.first("content")?.focus({ preventScroll: true });
  }

  function* returnTargets(): Generator<HTMLElement | null | undefined> {
    yield host.options.finalFocusEl?.();
    yield reachable(opener);
    // A panel that was swapped out may not have had the focus, which a guess must then not take.
    if (place && (place.id || wasModal || host.element.isConnected)) yield twinAt(place);
    yield host.first("trigger");
    // Where the host has gone too, the page may be another one.
    if (place && host.element.isConnected) yield controlAt(place, (each) => !!host.first("content")?.contains(each));
  }

  function returnFocus(): void {
    for (const target of returnTargets()) {
      const before = target && activeElementOf(target);
      target?.focus({ preventScroll: true });
      if (target && (target === before || activeElementOf(target) !== before)) return;
    }
  }

  function leave(): void {
    const focused = activeElementOf(host.element) ?? host.element.ownerDocument.activeElement;
    // Focus that the visitor or a listener has moved elsewhere stays there.
    const isFree = !focused || focused === host.element.ownerDocument.body || host.first("content")?.contains(focused);
    if (isFree && host.options.restoreFocus !== false) {
      returnFocus();
      if (host.element.isConnected) keepFocusInPlace(host.element.getRootNode());
    }
    opener = place = undefined;
  }

  releaseSnapshot();
  return {
    invoked(button: HTMLElement): void {
      if (!host.api.open) opener = button;
    },
    part({ name, element }: Part<T>, props: PartProps): void {
      if (name === "content" && host.api.open && !wasOpen) {
        const focused =
          activeElementOf(host.element) ?? (host.element.ownerDocument.activeElement as HTMLElement | null);
        if (focused !== host.element.ownerDocument.body && !element.contains(focused)) opener ??= focused;
      }
      if (name !== "trigger") return;
      const onClick = props.onClick as (event: Event) => void;
      props.onClick = (event: Event): void => {
        // Safari gives a clicked button no focus.
        opener = element;
        onClick(event);
      };
    },
    refreshed(): void {
      if (!wasModal) return;
      block();
      // The swapping library, and the repair of a morph, get the first try.
      setTimeout(regainFocus);
    },
    rendered(): void {
      // A sheet that is being swiped open is invisible at first, and cannot take the focus.
      const open = host.api.open && host.first("content")?.style.visibility !== "hidden";
      const modal = isModal();
      if (modal && !wasModal) {
        spareFocus();
        block();
        unfollow = followStack(block);
      }
      if (!modal) unblock();
      setTrapped(open && !!(host.prop("trapFocus") ?? modal));
      // One that is open from the start takes the focus only if nothing else can have it.
      if (open && !wasOpen && (modal || !isStarting)) enter();
      if (!open && wasOpen) leave();
      wasOpen = open;
      wasModal = modal;
      isStarting = false;
    },
    stop(): undefined {
      unblock();
      setTrapped(false);
      if (wasOpen) leave();
    },
  };
}
placed({ after: ["popup"] }, movesFocus);
