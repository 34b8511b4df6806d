import * as zag from "@zag-js/select";
import {
  type DropdownProps,
  dropdown,
  dropdownOptions,
  ensureNote,
  OUTSIDE_EVENTS,
  restOnSelect,
} from "../core/behaviours/collection/dropdown.js";
import { listParts, noteParts } from "../core/behaviours/collection/item-parts.js";
import { accepting, list } from "../core/behaviours/collection/list.js";
import { chosenEntries, listPosting } from "../core/behaviours/collection/list-posting.js";
import { type Entry, listOf } from "../core/behaviours/collection/model.js";
import { hiddenSelect } from "../core/behaviours/collection/posting.js";
import { OPTION_ATTRIBUTES, sourceFor } from "../core/behaviours/collection/source.js";
import { type ListHost, postingParts, type SourceProps, sourceOptions } from "../core/behaviours/collection/types.js";
import { type PopupProps, popup, popupOptions } from "../core/behaviours/popup.js";
import { positioning } from "../core/behaviours/positioning.js";
import type { Hooks, Host, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { amend } from "../core/runtime/machine.js";

type SelectProps = zag.Props & SourceProps & DropdownProps & PopupProps & { src?: string };
type Select = Types<SelectProps, zag.Api, Entry>;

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
    dropdown(labelsOf),
    hiddenSelect,
    defaults,
    popup,
    ...list<Select>({ listsBlank: true }),
    ...listPosting<Select>("trigger"),
  ],
  lazy: [
    sourceFor("data-json", () => import("../core/behaviours/collection/json-entries.js")),
    sourceFor("data-src", () => import("../core/behaviours/collection/server-search.js")),
  ],
  observe: OPTION_ATTRIBUTES,
  rest: restOnSelect,
});
