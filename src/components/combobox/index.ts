import * as zag from "@zag-js/combobox";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { popup } from "../../core/behaviours/popup.js";
import type { Behaviour, PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { list } from "../../families/collection/list.js";
import { listPosting } from "../../families/collection/list-posting.js";
import { manyBehaviours, manyParts } from "../../families/collection/many.js";
import { hiddenSelect } from "../../families/collection/posting.js";
import { sourceFor } from "../../families/collection/source.js";
import { postingParts } from "../../families/collection/types.js";
import { baseParts, machine, textInput } from "./base.js";
import { comboboxField } from "./field.js";
import idle from "./idle.js";
import { inputKeys } from "./keys.js";
import { settling, takeFilled, typing } from "./settling.js";
import type { Combobox } from "./types.js";

/**
 * @option positioning.gutter @default `4`
 * @option positioning.sameWidth @default `true`
 */
export default component<Combobox>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    ...(baseParts as Record<string, PartDeclaration<Combobox>>),
    ...postingParts,
    ...manyParts,
    tags: {},
    "tag-summary": {},
  },
  use: [
    textInput as Behaviour<Combobox>,
    comboboxField,
    settling,
    inputKeys(true) as Behaviour<Combobox>,
    hiddenSelect,
    popup,
    ...list<Combobox>({ listsBlank: false }),
    ...listPosting<Combobox>("input", typing),
    keepsRefused("hidden-select", takeFilled),
  ],
  lazy: [
    sourceFor("data-json", () => import("../../families/collection/json-entries.js")),
    ...manyBehaviours<Combobox>(),
    sourceFor("data-src", () => import("../../families/collection/server-search.js")),
    {
      when: (element: HTMLElement) =>
        element.matches("[data-multiple],[multiple]") || !!firstUnfenced(element, "select[multiple],[data-part=tags]"),
      load: () => import("./tags.js"),
    },
  ],
});
