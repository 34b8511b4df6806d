import * as zag from "@zag-js/select";
import { highlightedItem, keysClick } from "../../core/behaviours/key-click.js";
import { popup } from "../../core/behaviours/popup.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import { dropdown, ensureNote } from "../../families/collection/dropdown.js";
import { listParts, noteParts } from "../../families/collection/item-parts.js";
import { accepting, list } from "../../families/collection/list.js";
import { chosenEntries, listPosting } from "../../families/collection/list-posting.js";
import { manyBehaviours, manyParts } from "../../families/collection/many.js";
import { type Entry, listOf } from "../../families/collection/model.js";
import { hiddenSelect } from "../../families/collection/posting.js";
import { sourceFor } from "../../families/collection/source.js";
import { type ListHost, postingParts } from "../../families/collection/types.js";
import idle, { type Select, type SelectProps } from "./idle.js";
import { keys } from "./keys.js";
import { showTags } from "./tags.js";

/** The chosen labels, in the order of the list. */
function labelsOf(host: Host<Select>): string[] {
  const positionOf = ({ value }: Entry): number => listOf(host).indexOf(value);
  const chosen = chosenEntries(host as unknown as ListHost).sort((a, b) => positionOf(a) - positionOf(b));
  return chosen.map(({ label }: Entry) => label);
}

function tags(host: Host<Select>): Hooks<Select> {
  const shown = (): string[] =>
    host.options.tags && host.api.multiple && !host.options.noTriggerUpdate ? labelsOf(host) : [];
  return {
    part({ name }: Part<Select>, props: PartProps): void {
      if (name === "value-text" && shown().length) props.children = undefined;
    },
    rendered(): void {
      const [labels, valueText] = [shown(), host.first("value-text")];
      if (valueText && labels.length) showTags(valueText, labels);
    },
  };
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

/**
 * @option positioning.placement @default `bottom-start`
 * @option positioning.gutter @default `4`
 * @option positioning.sameWidth @default `true`
 */
export default component<Select>({
  ...idle,
  machine: accepting(
    amend(zag.machine, { trackFormControlState: null, syncSelectElement: null, dispatchChangeEvent: null }),
  ),
  connect: zag.connect,
  parts: {
    ...listParts<Select>(),
    ...noteParts,
    ...postingParts,
    ...manyParts,
    control: { anonymous: true },
    trigger: {},
    "value-text": {},
    tag: { anonymous: true },
    indicator: {},
    "clear-trigger": {},
    positioner: {},
    list: {},
  },
  use: [
    dropdown((host: Host<Select>) => labelsOf(host).join(", ")),
    tags,
    hiddenSelect,
    defaults,
    popup,
    keysClick(["content"], highlightedItem),
    keys,
    ...list<Select>({ listsBlank: true }),
    ...listPosting<Select>("trigger"),
  ],
  lazy: [
    sourceFor("data-json", () => import("../../families/collection/json-entries.js")),
    ...manyBehaviours<Select>(),
    sourceFor("data-src", () => import("../../families/collection/server-search.js")),
  ],
});
