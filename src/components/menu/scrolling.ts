/** Keeps the highlighted item of a long menu in view, unless a pointer put the highlight there. */
import { raf } from "@zag-js/dom-query";
import { getInteractionModality, setInteractionModality } from "@zag-js/focus-visible";
import type { Service } from "@zag-js/menu";
import type { Hooks } from "../../core/declaration.js";
import type { Menu, MenuHost } from "./types.js";

type Machine = Pick<Service, "scope" | "computed">;

/** By scope, the id of the item that was last shown. A menu is entered once it has its place, or the page would scroll. */
const revealed = new WeakMap<object, string | null>();

function reveal({ scope, computed }: Machine): void {
  const id = computed("highlightedId");
  if (revealed.get(scope) === id) return;
  revealed.set(scope, id);
  const item = scope.getById(id ?? "");
  const content = item?.closest("[data-part=content]");
  if (getInteractionModality() === "pointer" || !content || content.scrollHeight <= content.clientHeight) return;
  item?.scrollIntoView({ block: "nearest" });
}

/** An effect of the open menu. Zag's follows the highlight with a MutationObserver, which costs each key more. */
export function scrollToHighlightedItem(machine: Machine): () => void {
  const cancel = raf(() => {
    setInteractionModality("virtual");
    reveal(machine);
  });
  return (): void => {
    cancel();
    revealed.delete(machine.scope);
  };
}

export const scrolling = (host: MenuHost): Hooks<Menu> => ({
  rendered(): void {
    if (revealed.has(host.service.scope)) reveal(host.service);
  },
});
