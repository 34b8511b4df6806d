import * as zag from "@zag-js/combobox";
import { DROPDOWN_COMMANDS } from "../../core/behaviours/collection/dropdown.js";
import { list } from "../../core/behaviours/collection/list.js";
import { listPosting } from "../../core/behaviours/collection/list-posting.js";
import { hiddenSelect } from "../../core/behaviours/collection/posting.js";
import { afterRest } from "../../core/behaviours/collection/resting.js";
import { OPTION_ATTRIBUTES, sourceFor } from "../../core/behaviours/collection/source.js";
import { postingParts, searchOptions, sourceOptions } from "../../core/behaviours/collection/types.js";
import { popup } from "../../core/behaviours/popup.js";
import type { Behaviour, PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { baseOptions, baseParts, machine, textInput } from "./base.js";
import { comboboxField } from "./field.js";
import { restingCombobox } from "./resting.js";
import type { Combobox } from "./types.js";

export default component<Combobox>({
  machine,
  connect: zag.connect,
  options: {
    ...baseOptions,
    ...sourceOptions,
    ...searchOptions,
    sensitivity: ["base", "accent", "case", "variant"],
    filter: "boolean",
  },
  parts: { ...(baseParts as Record<string, PartDeclaration<Combobox>>), ...postingParts, tags: {} },
  use: [
    afterRest,
    textInput as Behaviour<Combobox>,
    comboboxField,
    hiddenSelect,
    popup,
    ...list<Combobox>({ listsBlank: false }),
    ...listPosting<Combobox>("input"),
  ],
  lazy: [
    sourceFor("data-json", () => import("../../core/behaviours/collection/json-entries.js")),
    sourceFor("data-src", () => import("../../core/behaviours/collection/server-search.js")),
    {
      when: (element: HTMLElement) =>
        element.matches("[data-multiple],[multiple]") || !!element.querySelector("select[multiple],[data-part=tags]"),
      load: () => import("./tags.js"),
    },
  ],
  observe: OPTION_ATTRIBUTES,
  commands: [...DROPDOWN_COMMANDS, "inputValue", "setInputValue", "syncSelectedItems"],
  rest: restingCombobox,
});
