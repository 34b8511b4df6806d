/** What a press means: a finger may only be starting to scroll, and two quick ones may each be meant to remove a tag. */
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { closest } from "../../core/runtime/dom.js";
import { visitOf } from "../../families/collection/visit.js";
import type { TagsHost, TagsInput, TagsInputProps } from "./types.js";

export function presses(host: TagsHost): Hooks<TagsInput> {
  const { isTouch } = visitOf(host);
  /** The next tag moves under the pointer, and the browser counts the second press as a double click on it. */
  let isRemoving = false;
  function notePress(event: Event): void {
    if ((event as MouseEvent).detail < 2) isRemoving = false;
    isRemoving ||= !!closest(event.target, "[data-part=item-delete-trigger]");
  }
  host.listen(host.element, "click", notePress, true);

  return {
    props: (props: Partial<TagsInputProps>) => void Object.assign(props, { isTouch }),
    part({ name }: Part<TagsInput>, props: PartProps): void {
      const onPointerDown = props.onPointerDown as (event: PointerEvent) => void;
      const onDoubleClick = props.onDoubleClick as () => void;
      if (name === "item-preview") props.onDoubleClick = (): unknown => isRemoving || onDoubleClick();
      // Zag takes the focus as a pointer goes down.
      if (name === "root" || name === "item-preview")
        props.onPointerDown = (event: PointerEvent): unknown => event.pointerType === "touch" || onPointerDown(event);
      // The room beside the tags looks like part of the input.
      if (name === "control")
        props.onClick = (event: Event): unknown =>
          isTouch() && event.target === event.currentTarget && host.api.focus();
    },
  };
}
