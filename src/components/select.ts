import * as zag from "@zag-js/select";
import { type PopupProps, popup, popupOptions } from "../core/behaviours/popup.js";
import { positioning } from "../core/behaviours/positioning.js";
import type { Hooks, Host, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { amend } from "../core/runtime/machine.js";
import {
  DROPDOWN_COMMANDS,
  type DropdownProps,
  dropdown,
  dropdownOptions,
  ensureNote,
  ensureTrigger,
  OUTSIDE_EVENTS,
} from "../families/collection/dropdown.js";
import { listParts, noteParts } from "../families/collection/item-parts.js";
import { accepting, list } from "../families/collection/list.js";
import { chosenEntries, listPosting } from "../families/collection/list-posting.js";
import { type Entry, listOf } from "../families/collection/model.js";
import { hiddenSelect } from "../families/collection/posting.js";
import { afterListRest, type Closed, restingOnSelect } from "../families/collection/resting.js";
import { OPTION_ATTRIBUTES, sourceFor } from "../families/collection/source.js";
import {
  type ListHost,
  postingParts,
  type SearchApi,
  type SourceProps,
  sourceOptions,
} from "../families/collection/types.js";

type SelectProps = zag.Props & SourceProps & DropdownProps & PopupProps & { src?: string };
type Select = Types<SelectProps, zag.Api & SearchApi, Entry>;

/** The chosen labels, in the order of the list. */
function labelsOf(host: Host<Select>): string {
  const positionOf = ({ value }: Entry): number => listOf(host).indexOf(value);
  const chosen = chosenEntries(host as unknown as ListHost).sort((a, b) => positionOf(a) - positionOf(b));
  return chosen.map(({ label }: Entry) => label).join(", ");
}

function defaults(host: Host<Select>): Hooks<Select> {
  return {
    prepare(): void {
      if (!host.find("item").length) ensureNote(host, "empty");
    },
    props(props: Partial<SelectProps>): void {
      props.positioning = { sameWidth: true, gutter: 4, ...props.positioning };
    },
  };
}

function drawClosed(host: Host<Select>, { labels, placeholder, standIn, draw }: Closed): void {
  const state = { "data-state": "closed", "data-disabled": standIn.disabled };
  const trigger = ensureTrigger(host);
  const [text, indicator] = trigger.children as Iterable<HTMLElement>;
  draw(trigger.parentElement as HTMLElement, state);
  draw(trigger, {
    ...standIn,
    ...state,
    type: "button",
    "aria-haspopup": "listbox",
    "data-placeholder-shown": !labels.length,
  });
  draw(text, { children: labels.join(", ") || (placeholder ?? translate(host, "select.placeholder")) });
  draw(indicator, { ...state, "aria-hidden": true });
}

export default component<Select>({
  machine: accepting(
    amend(zag.machine, { trackFormControlState: null, syncSelectElement: null, dispatchChangeEvent: null }),
  ),
  connect: zag.connect,
  options: {
    value: "list",
    defaultValue: "list",
    open: "boolean",
    defaultOpen: "boolean",
    highlightedValue: "string",
    defaultHighlightedValue: "string",
    multiple: "boolean",
    deselectable: "boolean",
    closeOnSelect: "boolean",
    composite: "boolean",
    loopFocus: "boolean",
    name: "string",
    form: "string",
    autoComplete: "string",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    required: "boolean",
    src: "string",
    ...sourceOptions,
    ...dropdownOptions,
    positioning,
    ...popupOptions,
    collection: "script",
    scrollToIndexFn: "script",
    translations: "script",
    onValueChange: "event",
    onOpenChange: "event",
    onHighlightChange: "event",
    onSelect: "event",
    ...OUTSIDE_EVENTS,
  },
  parts: {
    ...listParts<Select>(),
    ...noteParts,
    ...postingParts,
    control: { anonymous: true },
    trigger: {},
    "value-text": {},
    indicator: {},
    "clear-trigger": {},
    positioner: {},
    list: {},
  },
  use: [
    afterListRest,
    dropdown(labelsOf),
    hiddenSelect,
    defaults,
    popup,
    ...list<Select>({ listsBlank: true }),
    ...listPosting<Select>("trigger"),
  ],
  lazy: [
    sourceFor("data-json", () => import("../families/collection/json-entries.js")),
    sourceFor("data-src", () => import("../families/collection/server-search.js")),
  ],
  observe: OPTION_ATTRIBUTES,
  commands: [...DROPDOWN_COMMANDS, "empty", "selectAll"],
  ...restingOnSelect(drawClosed),
});
