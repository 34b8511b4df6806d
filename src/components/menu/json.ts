/** Builds menus from JSON. Each submenu is a host of its own, whose items are built when it first opens. */

import { onFirstOpen } from "../../core/behaviours/first-open.js";
import type { Hooks } from "../../core/declaration.js";
import type { DataNode } from "../../core/json/nodes.js";
import { treeReader } from "../../core/json/scripts.js";
import { element, generated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { safeId } from "../../core/runtime/names.js";
import { Bar } from "../../families/bar/bar.js";
import { menubar } from "../../families/bar/menubar.js";
import { links } from "./family.js";
import { itemElement, textParts } from "./json-items.js";
import type { Menu, MenuHost } from "./types.js";

interface Branch {
  node: DataNode;
  /** The host with `data-json`, which holds every generated host. */
  container: HTMLElement;
}

const branches = new WeakMap<Element, Branch>();

/** A submenu takes its parent's options, apart from these. */
const OWN_OPTIONS = /^data-(partwise|hx-|up-|on-(?!navigate)|json|children|parent|part|scope|aria-label|controlled)/;
const TOP_ONLY = /^data-(default-|open|highlighted-value|trigger-value|placement|gutter|offset|flip|shift)/;

const isGroup = (node: DataNode): boolean => node.source.type === "group";

/** Named options must be in the form before their menu has opened. */
const posts = (node: DataNode): boolean => !!node.source.field || !!node.children?.some(posts);

function createMenu(branch: Branch, from: HTMLElement, wantedId: string, isSubmenu: boolean): HTMLElement {
  const { container, node } = branch;
  const root = container.getRootNode() as Document;
  let id = safeId(wantedId);
  for (let repeat = 2; !id || root.getElementById(id); repeat++) id = safeId(`${from.id}-${node.id}-${repeat}`);
  const classes = [...container.classList].filter((name: string) => /^(menu-js|(pw-)?menu(--.+)?)$/.test(name));
  const menu = element("div", {
    id,
    class: classes.join(" "),
    "data-aria-label": node.name || null,
    "data-json-branch": true,
    "data-eager": posts(node),
  });
  for (const name of from.getAttributeNames()) {
    const isInherited = name.startsWith("data-") && !OWN_OPTIONS.test(name) && !(isSubmenu && TOP_ONLY.test(name));
    const value = isInherited && authored(from, name);
    if (typeof value === "string") menu.setAttribute(name, value);
  }
  if (isSubmenu) menu.setAttribute("data-offset-main-axis", "5");
  menu.append(element("div", { "data-part": "positioner" }, element("ul", { "data-part": "content" })));
  branches.set(menu, branch);
  container.append(generated(menu));
  return menu;
}

export default function json(host: MenuHost): Hooks<Menu> {
  const read = treeReader(host);
  let built: DataNode | undefined;
  let made: HTMLElement[] = [];
  let bar: Bar | undefined;

  /** A host that is also a `menubar-js` leaves the keys to that kind. */
  function serveAsBar(isBar: boolean): void {
    if (isBar && !host.element.matches(".menubar-js")) {
      bar ??= new Bar(host.element, host.page, menubar);
      bar.setOptions({ typeahead: host.options.typeahead, label: host.options["aria-label"] });
    } else {
      bar?.stop();
      bar = undefined;
    }
  }

  function buildItems(nodes: DataNode[], container: HTMLElement): HTMLElement[] {
    return nodes.map((node: DataNode) => {
      const { children, source } = node;
      if (isGroup(node)) {
        const label = node.name && element("div", { "data-part": "item-group-label" }, node.name);
        const attributes = { "data-part": "item-group", "data-name": source.field as string | undefined };
        return element("div", attributes, label, ...buildItems(children ?? [], container));
      }
      if (!children?.length) return itemElement(node);
      const submenu = createMenu({ node, container }, host.element, node.id, true);
      made.push(submenu);
      const attributes = { "data-part": "trigger-item", "data-child": submenu.id, "data-disabled": node.disabled };
      return element("li", attributes, ...textParts(node), element("span", { "data-part": "indicator" }));
    });
  }

  /** A host without a trigger is a bar: each top node becomes a menu, a link or a button. */
  function buildBar(nodes: DataNode[]): void {
    for (const node of nodes) {
      const { name, id, href, disabled } = node;
      if (node.children?.length) {
        const menu = createMenu({ node, container: host.element }, host.element, `${host.id}-${id}`, false);
        const indicator = element("span", { "data-part": "indicator" });
        menu.prepend(element("button", { "data-part": "trigger", disabled }, name, indicator));
        made.push(menu);
      } else if (node.source.type !== "separator") {
        const attributes = {
          "data-part": "bar-item",
          ...(href && !disabled ? { href } : { type: "button", disabled }),
        };
        const entry = generated(element("href" in attributes ? "a" : "button", attributes, name));
        entry.addEventListener("click", () => host.emit("select", { value: id }));
        host.element.append(entry);
        made.push(entry);
      }
    }
  }

  const hooks = onFirstOpen(host, (hasOpened: boolean) => {
    const branch = branches.get(host.element);
    const node = branch?.node ?? read(host.options.json);
    const hasOpener = host.find("trigger").length || host.find("context-trigger").length || links.has(host.element);
    const isBar = !branch && !hasOpener;
    const content = host.ensure("content", { tag: "ul" }) as HTMLElement;
    serveAsBar(isBar && !!node?.children?.length);
    if (node === built && made.every((each: HTMLElement) => each.isConnected)) return;
    for (const each of made) each.remove();
    made = [];
    built = undefined;
    if (!node || !(isBar || hasOpened || posts(node))) return;
    built = node;
    if (isBar) buildBar(node.children ?? []);
    else {
      for (const item of buildItems(node.children ?? [], branch?.container ?? host.element)) {
        content.append(generated(item));
        made.push(item);
      }
    }
  });

  return {
    ...hooks,
    relay(): HTMLElement[] | undefined {
      const container = branches.get(host.element)?.container;
      return container && [container];
    },
    stop(): undefined {
      bar?.stop();
      // Submenus stand beside this host, so they do not leave with it.
      if (branches.has(host.element)) for (const each of made) each.remove();
    },
  };
}
