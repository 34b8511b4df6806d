/** Finds the links and buttons, and makes of them a list that an input drives. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { closest, contains } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { ariaKeys, kbdProps } from "../../families/shortcuts/labels.js";
import { keysOf } from "./shortcut.js";
import { isDisabled, stateOf } from "./state.js";
import type { Palette, PaletteHost, PalettePart } from "./types.js";

const ACTION = "a[href],button,input:is([type=submit i],[type=button i])";
const HEADING = ":scope>:is(h1,h2,h3,h4,h5,h6)";
const OWN = "[data-scope=command-palette]";
const RULES =
  `${OWN}[data-part=list]{max-height:60vh;overflow:auto}${OWN}[data-part=item]{display:block}` +
  `${OWN}[data-highlighted]{outline:2px solid;outline-offset:-2px}`;

const isUnmarked = (element: Element): boolean => !authored(element, "data-part");

function claimItems(host: PaletteHost, list: HTMLElement): void {
  const marked = new Set<Element | null>(host.find("item", list));
  // What lies in a dialog of an item's own, such as a question, is no item.
  const isItem = (action: HTMLElement): boolean =>
    isUnmarked(action) &&
    !marked.has(closest(action, "[data-part=item]:not(:scope)")) &&
    !contains(list, closest(action, "[data-part=content],dialog,[popover]"));
  const claimed = unfenced(list, ACTION).filter(isItem);
  const wrappers = new Set<HTMLElement>();
  for (const item of [...marked, ...claimed] as HTMLElement[]) {
    for (let up = item.parentElement; up && up !== list; up = up.parentElement) wrappers.add(up);
  }
  for (const item of claimed) host.claim(item, "item");
  for (const wrapper of wrappers) {
    if (isUnmarked(wrapper) && /^(ul|ol|li|form)$/.test(wrapper.localName)) host.claim(wrapper, "item-wrapper");
  }
  for (const group of host.find("item-group", list)) host.ensure("item-group-label", { within: group, adopt: HEADING });
}

export function structure(host: PaletteHost): Hooks<Palette> {
  const state = stateOf(host);
  const idOf = (...names: string[]): string => ["command-palette", host.id, ...names].join(":");
  const holdsShown = ({ element }: PalettePart): boolean =>
    [...state.shown].some((part: PalettePart) => contains(element, part.element));
  const name = (): string => host.options["aria-label"] || translate(host, "command-palette.label");

  function inputProps({ element }: PalettePart): PartProps {
    const placeholder =
      host.options.placeholder ?? authored(element, "placeholder") ?? translate(host, "command-palette.input");
    return {
      type: "text",
      role: "combobox",
      value: state.text,
      placeholder,
      autoComplete: "off",
      autoCorrect: "off",
      autoCapitalize: "none",
      spellCheck: false,
      enterKeyHint: "go",
      "aria-label": (element as HTMLInputElement).labels?.length ? undefined : placeholder || name(),
      "aria-autocomplete": "list",
      "aria-expanded": state.shown.size > 0,
      "aria-controls": idOf("list"),
      "aria-activedescendant": state.highlighted && idOf("item", state.highlighted.item.value),
    };
  }

  function itemProps(part: PalettePart): PartProps {
    const isHighlighted = part === state.highlighted;
    return {
      // A morph replaces an element whose id the server did not print, so only this one gets an id.
      id: isHighlighted ? idOf("item", part.item.value) : undefined,
      role: "option",
      tabIndex: -1,
      hidden: !state.shown.has(part) || undefined,
      "aria-selected": isHighlighted,
      "aria-disabled": isDisabled(part) || undefined,
      "data-highlighted": isHighlighted,
    };
  }

  function groupProps(group: PalettePart): PartProps {
    const label = host.parts("item-group-label").find(({ element }: PalettePart) => contains(group.element, element));
    return { role: "group", hidden: !holdsShown(group) || undefined, "aria-label": label?.element.textContent.trim() };
  }

  const PROPS: Record<string, ((part: PalettePart) => PartProps) | undefined> = {
    trigger: () => ({ "aria-keyshortcuts": ariaKeys(keysOf(host)) }),
    kbd: () => kbdProps(host, keysOf(host)),
    content: () => ({ "aria-label": name(), "aria-labelledby": undefined }),
    input: inputProps,
    list: () => ({
      id: idOf("list"),
      role: "listbox",
      // A region that scrolls would be a tab stop.
      tabIndex: -1,
      hidden: !state.shown.size || undefined,
      "aria-label": name(),
    }),
    item: itemProps,
    "item-wrapper": () => ({ role: "none" }),
    "item-group": groupProps,
    "item-group-label": () => ({ "aria-hidden": true }),
    empty: ({ element }: PalettePart) => ({
      hidden: state.shown.size > 0 || !!state.request,
      children: isGenerated(element) ? emptyText(host) : undefined,
    }),
  };

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      const [content] = host.find("content");
      const [list] = host.find("list");
      if (!content || !list) return;
      if (!host.find("input").length) {
        const control = host.ensure("control", { tag: "div", place: (made: HTMLElement) => content.prepend(made) });
        host.ensure("input", { tag: "input", within: control });
      }
      host.ensure("empty", { tag: "div", place: (made: HTMLElement) => list.after(made) });
      claimItems(host, list);
    },
    part(part: PalettePart, props: PartProps): void {
      // Zag would call it a dialog, and a dialog around it would then style its parts.
      Object.assign(props, PROPS[part.name]?.(part), { "data-scope": host.kind });
    },
  };
}

/** Why there is nothing to show. */
export function emptyText(host: PaletteHost): string {
  const { src, minLength = 1 } = host.options;
  const isTooShort = src && stateOf(host).text.trim().length < minLength;
  return isTooShort ? translate(host, "list.min-length", { count: minLength }) : translate(host, "list.empty");
}
