/** A sheet's handle. Pressing it does what a drag would, for those who cannot drag. */
import type { SnapPoint } from "@zag-js/drawer";
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import type { Sheet } from "./idle-sheet.js";

/** A press that moves the sheet less than this many pixels is a click. */
const SLOP = 5;

export function grabber(host: Host<Sheet>): Hooks<Sheet> {
  let wasDragged = false;

  /** Steps through the snap points, or without several closes the sheet. */
  function activate(): void {
    const { snapPoints, getSnapPointIndex, setSnapPoint } = host.api;
    if (snapPoints.length < 2) closeBecause(host, "swipe");
    else setSnapPoint(snapPoints[(getSnapPointIndex() + 1) % snapPoints.length] as SnapPoint);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    activate();
  }

  return {
    prepare(): void {
      const [content] = host.find("content");
      const { dragToClose, snapPoints } = host.options;
      if (!content || (dragToClose === false && !snapPoints)) return;
      const within = host.ensure("grabber", { tag: "div", place: (made: HTMLElement) => content.prepend(made) });
      host.ensure("grabber-indicator", { tag: "div", within });
    },
    part({ name }: Part<Sheet>, props: PartProps): void {
      if (name !== "grabber") return;
      const startDrag = props.onPointerDown as (event: Event) => void;
      props.onPointerDown = (event: Event): void => {
        wasDragged = false;
        if (host.options.dragToClose !== false) startDrag(event);
      };
      // A drag also ends in a click.
      props.onClick = (event: MouseEvent) => (!wasDragged || !event.detail) && activate();
      // The keyboard has a close button already, but no other way to resize.
      if (host.api.snapPoints.length < 2) return;
      const label = translate(host, "sheet.resize");
      Object.assign(props, { role: "button", tabIndex: 0, "aria-label": label, "data-no-autofocus": "", onKeyDown });
    },
    rendered(): void {
      const { context } = host.service;
      const rest = context.get("resolvedActiveSnapPoint")?.offset ?? 0;
      wasDragged ||= Math.abs((context.get("dragOffset") ?? rest) - rest) > SLOP;
    },
  };
}
