import type { Hooks, PartProps } from "../../core/declaration.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

const LONG_PRESS_SLACK_PX = 10;

export default function contextMenu(host: MenuHost): Hooks<Menu> {
  let pressedAt: PointerEvent | undefined;
  let wasOpen = false;

  /** A finger is never quite still, and Zag ends a long press at the first move. */
  function tolerateTremor(props: PartProps): void {
    const { onPointerDown, onPointerMove } = props as Record<string, (event: PointerEvent) => void>;
    props.onPointerDown = (event: PointerEvent): void => {
      pressedAt = event;
      onPointerDown?.(event);
    };
    props.onPointerMove = (event: PointerEvent): void => {
      if (pressedAt && Math.hypot(event.x - pressedAt.x, event.y - pressedAt.y) > LONG_PRESS_SLACK_PX)
        onPointerMove?.(event);
    };
  }

  return {
    part({ name }: MenuPart, props: PartProps): void {
      if (name === "context-trigger") tolerateTremor(props);
    },
    rendered(): void {
      const { open, reposition } = host.api;
      // Zag positions a menu that has a context trigger only when it opens at a point.
      if (open && !wasOpen && !host.service.context.get("anchorPoint")) {
        const anchor = host.parts("trigger").length ? undefined : host.first("context-trigger");
        reposition(anchor && { getAnchorElement: () => anchor });
      }
      wasOpen = open;
    },
  };
}
