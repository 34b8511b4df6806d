/** Zag takes the focus as a pointer goes down, but a finger may only be starting to scroll. */
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { visitOf } from "../../families/collection/visit.js";
import type { TagsHost, TagsInput, TagsInputProps } from "./types.js";

export function touch(host: TagsHost): Hooks<TagsInput> {
  const { isTouch } = visitOf(host);
  return {
    props: (props: Partial<TagsInputProps>) => void Object.assign(props, { isTouch }),
    part({ name }: Part<TagsInput>, props: PartProps): void {
      const onPointerDown = props.onPointerDown as (event: PointerEvent) => void;
      if (name === "root" || name === "item-preview")
        props.onPointerDown = (event: PointerEvent): unknown => event.pointerType === "touch" || onPointerDown(event);
      // The room beside the tags looks like part of the input.
      if (name === "control")
        props.onClick = (event: Event): unknown =>
          isTouch() && event.target === event.currentTarget && host.api.focus();
    },
  };
}
