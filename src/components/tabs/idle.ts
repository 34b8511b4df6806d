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
    value: "string",
    defaultValue: "string",
    activationMode: ["automatic", "manual"],
    orientation: ["horizontal", "vertical"],
    composite: "boolean",
    deselectable: "boolean",
    loopFocus: "boolean",
    hash: {
      type: "boolean",
      parse: (text: string) => (/^push$/i.test(text) ? "push" : parseBoolean(text, "hash")),
      expected: "true, false or push",
    },
    listLabel: { type: "text", alias: ["data-list-label-translation"] },
    translations: "script",
    navigate: { type: "event", alias: ["data-navigate"] },
    onValueChange: "event",
    onFocusChange: "event",
  },
  observe: ["data-label", "href"],
  commands: [
    "value",
    "setValue",
    "clearValue",
    "focusedValue",
    "focus",
    "selectNext",
    "selectPrev",
    "setIndicatorRect",
    "syncTabIndex",
    "getTriggerState",
  ],
  idle,
};

export default declaration;
