/** On a narrow screen, the content is a modal dialog. It goes into the top layer where it stands, with no wrapper. */
import { closeBecause, giveReason } from "../../core/behaviours/layers/before-close.js";
import { opensElsewhere } from "../../core/behaviours/location.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { closest } from "../../core/runtime/dom.js";
import { placed } from "../../core/runtime/order.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { ensureGlyphButton } from "../../families/overlay/parts.js";
import { POPOVER_RESET, setShown } from "../../families/overlay/top-layer.js";
import { isDrawer } from "./state.js";
import type { Sidebar, SidebarHost } from "./types.js";

const RULES =
  `[data-scope=sidebar][data-part=backdrop]{inset:0;${POPOVER_RESET}background:#0006}` +
  "[data-scope=sidebar][data-part=content][popover]{inset-block:0;inset-inline:0 auto;height:auto;max-width:85%;margin:0}";
const LEAVES = "a[href]:not([target=_blank i],[aria-disabled=true],[aria-expanded])";

export function drawer(host: SidebarHost): Hooks<Sidebar> {
  /** A link that htmx or Turbo follows has its click prevented, so that says nothing here. */
  function onClick(event: MouseEvent): void {
    if (host.api.open && closest(event.target, LEAVES) && !opensElsewhere(event)) closeBecause(host, "select");
  }

  const name = (): string =>
    host.options["aria-label"] ||
    firstUnfenced(host.element, "nav[aria-label]")?.ariaLabel ||
    translate(host, "sidebar.label");

  function show(isShown: boolean): void {
    for (const part of ["backdrop", "content"]) setShown(host.first(part), isShown && !host.first(part)?.hidden);
  }

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      const [content] = host.find("content");
      if (!content) return;
      host.ensure("backdrop", { tag: "div", place: (made: HTMLElement) => content.after(made) });
      ensureGlyphButton(host, "close-trigger", content, "×");
    },
    props(props: object): void {
      Object.assign(props, { initialFocusEl: () => firstUnfenced(host.element, "a[aria-current]") });
    },
    api: ({ setOpen }: Sidebar["api"]) => ({ setOpen: (open: boolean) => setOpen(open && isDrawer(host)) }),
    refreshed(): void {
      if (!host.api.open || isDrawer(host)) return;
      giveReason(host, "forced");
      host.api.setOpen(false);
    },
    part(part: Part<Sidebar>, props: PartProps): void {
      props["data-scope"] = host.kind;
      if (part.name === "backdrop") props.popover = "manual";
      if (part.name === "close-trigger") props.hidden = !isDrawer(host);
      if (part.name === "content" && props.role)
        Object.assign(props, { popover: "manual", "aria-label": name(), "aria-labelledby": undefined, onClick });
    },
    rendered: () => show(true),
    stop: (): undefined => void show(false),
  };
}
placed({ role: "popup" }, drawer);
