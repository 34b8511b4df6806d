/** Groups that expand inside the menu, in place of a submenu. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

export default function inlineGroups(host: MenuHost): Hooks<Menu> {
  const toggled = new Map<string, boolean>();
  const isOpen = ({ item }: MenuPart): boolean => toggled.get(item.value) ?? !!item.open;
  const contentId = ({ item }: MenuPart): string => `menu:${host.id}:inline:${item.value}`;
  const triggerOf = (group: MenuPart): MenuPart | undefined =>
    host.parts("inline-trigger").find(({ parent }: MenuPart) => parent === group);
  /** The groups whose content holds an element, outermost first. */
  const groupsAround = (element: Element): MenuPart[] =>
    host
      .parts("inline-content")
      .flatMap((each) => (each.parent && each.element.contains(element) ? [each.parent] : []));

  function setOpen(group: MenuPart, open: boolean): void {
    toggled.set(group.item.value, open);
    host.render(true);
    host.emit("group-open-change", { value: group.given, open });
  }

  /** Returns whether the key was used. */
  function onArrow(inwards: boolean): boolean {
    const { highlightedValue } = host.api;
    const own = host.parts("inline-group").find(({ item }: MenuPart) => item.value === highlightedValue);
    if (own && !own.item.disabled && isOpen(own) !== inwards) {
      setOpen(own, inwards);
      return true;
    }
    const highlighted = host.service.scope.getById(host.service.computed("highlightedId") ?? "");
    const outer = !inwards && highlighted && groupsAround(highlighted).at(-1);
    if (!outer) return false;
    host.api.setHighlightedValue(outer.item.value);
    setOpen(outer, false);
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const side = { ArrowRight: "ltr", ArrowLeft: "rtl" }[event.key];
    if (side && event.target === host.first("content") && onArrow(side === host.options.dir)) {
      event.preventDefault();
    }
  }

  host.listen(host.element, "keydown", onKeyDown as (event: Event) => void, true);
  return {
    part({ name, element, parent: group }: MenuPart, props: PartProps): void {
      const state = group && (isOpen(group) ? "open" : "closed");
      if (group && name === "inline-trigger") {
        Object.assign(props, host.api.getItemProps(group.item), {
          "aria-expanded": isOpen(group),
          "aria-controls": contentId(group),
          "data-state": state,
          tabIndex: element.matches("button") ? -1 : undefined,
          type: "button",
          onClick: (): void => setOpen(group, !isOpen(group)),
        });
      } else if (group && name === "inline-content") {
        const labelledBy = triggerOf(group) && host.api.getItemState(group.item).id;
        Object.assign(props, { id: contentId(group), role: "group", "aria-labelledby": labelledBy });
        Object.assign(props, { hidden: !isOpen(group), "data-state": state });
      }
      // Zag moves through the items that it owns.
      if (props["data-ownedby"] && !groupsAround(element).every(isOpen)) props["data-ownedby"] = undefined;
    },
  };
}
