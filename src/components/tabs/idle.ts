import { drawAll } from "../../core/behaviours/draw.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { parseBoolean } from "../../core/runtime/options.js";
import { askedByUrl } from "./fragment.js";
import { enabledTabs, parts, shownTabs, startingValue } from "./parts.js";
import { keepInSight } from "./sight.js";
import { ensureStructure, idOf, pair, panelIdOf, startsWithControl } from "./structure.js";
import type { Tabs, TabsPart } from "./types.js";

function drawTabs(host: IdleHost<Tabs>, value: string | undefined): void {
  const { orientation = "horizontal", listLabel, composite } = host.options;
  const shared = { "data-orientation": orientation };
  const enabled = enabledTabs(host);
  const stop = enabled.find(({ item }: TabsPart) => item.value === value) ?? enabled[0];
  host.draw("root", host.first("root"), shared);
  const list = { role: "tablist", "aria-orientation": orientation, "aria-label": listLabel };
  host.draw("list", host.first("list"), { ...shared, ...list });
  drawAll(host, "trigger-wrapper", { role: "presentation" });
  for (const part of host.parts("trigger")) {
    const { disabled, value: own } = part.item;
    host.draw("trigger", part.element, {
      ...shared,
      id: idOf(host, "trigger", own),
      role: "tab",
      type: "button",
      disabled,
      tabIndex: part === stop && composite !== false ? 0 : -1,
      "aria-disabled": disabled,
      "aria-selected": own === value,
      "aria-controls": panelIdOf(host, own),
      "data-value": own,
      "data-disabled": disabled,
      "data-selected": own === value,
    });
  }
  for (const { element, item } of host.parts("content")) {
    const isShown = item.value === value;
    host.draw("content", element, {
      ...shared,
      id: idOf(host, "content", item.value),
      role: "tabpanel",
      hidden: !isShown,
      tabIndex: isShown && startsWithControl(element) ? undefined : composite === false ? -1 : 0,
      "aria-labelledby": idOf(host, "trigger", item.value),
      "data-selected": isShown,
    });
  }
}

function idle(host: IdleHost<Tabs>): boolean {
  ensureStructure(host);
  host.scan(parts);
  pair(host);
  const declared = host.options.value ?? host.options.defaultValue;
  const value = startingValue(host, declared);
  // An indicator has to be measured, and a tab that the URL asks for has to be scrolled to.
  if (host.first("indicator") || (askedByUrl(host).value ?? value) !== value) return false;
  shownTabs.set(host, declared ? shownTabs.get(host) : value);
  drawTabs(host, value);
  keepInSight(host, value);
  host.listen(windowOf(host.element), "hashchange", () => host.refresh());
  return true;
}

const declaration: IdleDeclaration<Tabs> = {
  options: {
    /** The value of the selected tab. This applies at the start, and whenever you change it. @default none */
    value: "string",
    /**
     * The value of the tab that is selected at the start.
     * @default the one that the URL or `aria-selected` names, else the first enabled one
     */
    defaultValue: "string",
    /**
     * With `automatic`, the arrow keys select each tab that they reach. With `manual`, Enter or Space does.
     * @default `automatic`, or `manual` if tabs link to other pages
     */
    activationMode: ["automatic", "manual"],
    /** The direction in which the tabs lie, which decides the arrow keys that move between them. */
    orientation: ["horizontal", "vertical"],
    /** With `false`, neither the tabs nor their panels are tab stops, for tabs inside another control. */
    composite: "boolean",
    /** Lets a click on the selected tab leave none selected. @default `false` */
    deselectable: "boolean",
    /** Makes the arrow keys go on from the last tab to the first, and back. */
    loopFocus: "boolean",
    /**
     * Keeps the selected tab in the URL's fragment. `push` makes each change a step in the history.
     * @default `true` if the tabs link to fragments
     */
    hash: {
      type: "boolean",
      parse: (text: string) => (/^push$/i.test(text) ? "push" : parseBoolean(text, "hash")),
      expected: "true, false or push",
    },
    /** Names the list of tabs for screen readers. @default none */
    listLabel: { type: "text", alias: ["data-list-label-translation"] },
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** A tab that links to another page is about to be followed. Prevent this event to load the page yourself. */
    navigate: { type: "event", alias: ["data-navigate"] },
    /** Another tab is selected. */
    onValueChange: "event",
    /** Another tab has the focus. */
    onFocusChange: "event",
  },
  observe: ["data-label", "href"],
  commands: [
    /** The value of the selected tab. */
    "value",
    /** Selects the tab with this value. */
    "setValue",
    /** Leaves no tab selected. */
    "clearValue",
    /** The value of the tab that has the focus. */
    "focusedValue",
    /** Moves the focus to the selected tab. */
    "focus",
    /** Selects the next tab, or the one after `fromValue`. */
    "selectNext",
    /** Selects the previous tab, or the one before `fromValue`. */
    "selectPrev",
    /** Moves the `indicator` part to the tab with this value. */
    "setIndicatorRect",
    /** Works out again whether the panel is a tab stop, which it is when it holds no control. */
    "syncTabIndex",
    /** Tells whether a tab is selected, focused or disabled. */
    "getTriggerState",
  ],
  idle,
};

export default declaration;
