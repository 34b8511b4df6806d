import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { isFree } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { DROPDOWN_COMMANDS } from "../../families/collection/dropdown-options.js";
import { baseOptions } from "../combobox/base-options.js";
import { ensureControl, fallbackName } from "./input.js";
import type { SiteSearch } from "./types.js";

/** The options that change nothing until the list opens, and the two that are drawn. */
const HARMLESS =
  /^(on[A-Z].*|dir|locale|placeholder|aria-label|pagefind|maxResults|noResults|debounce|minLength|navigate|positioning|loopFocus|closeOnSelect|openOn.*)$/;
const USUAL_PARTS = ["root", "control", "input", "positioner", "content"].map((name: string) => `[data-part=${name}]`);
/** The parts that only a running host shows or hides, and the items with options that it may have to report. */
const UNUSUAL = `[data-part]:not(${USUAL_PARTS},[data-part=content] *,template),[data-part=item]:is([data-disabled],[data-persist-focus])`;
const PLAIN_INPUT =
  "input:is(:not([type]),[type=text i],[type=search i]):enabled:not([readonly],[autofocus],[aria-invalid])";

/** The one input of a search that has nothing else to show. It is the author's, and searches by its form meanwhile. */
function plainInput(host: IdleHost<SiteSearch>): HTMLInputElement | undefined {
  const { element, options } = host;
  const [input, second] = element.querySelectorAll<HTMLInputElement>("input:not([type=hidden i]),select");
  if (second || !input?.matches(PLAIN_INPUT) || input.value || element.querySelector(UNUSUAL)) return;
  const isOwn = isFree(host, input) || host.find("input")[0] === input;
  return isOwn && Object.keys(options).every((name: string) => HARMLESS.test(name)) ? input : undefined;
}

function idle(host: IdleHost<SiteSearch>): boolean {
  const input = plainInput(host);
  if (!input) return false;
  inheritLocale(host);
  // It is a combobox to Zag, and stylesheets know its parts by that scope.
  const scoped = { "data-scope": "combobox" };
  const closed = { ...scoped, "data-state": "closed" };
  host.draw("root", rootOf(host), scoped);
  host.draw("control", ensureControl(host, input), closed);
  host.draw("input", input, {
    ...closed,
    type: "text",
    role: "combobox",
    autoComplete: "off",
    autoCorrect: "off",
    autoCapitalize: "none",
    spellCheck: false,
    placeholder: host.options.placeholder ?? authored(input, "placeholder"),
    "aria-label": host.options["aria-label"] || fallbackName(host, input),
    "aria-autocomplete": "list",
    "aria-expanded": false,
  });
  drawAll(host, "positioner", { ...scoped, hidden: true });
  drawAll(host, "content", { ...closed, hidden: true });
  return true;
}

const declaration: IdleDeclaration<SiteSearch> = {
  options: {
    ...baseOptions,
    /**
     * The path of `pagefind.js`, or of its folder. `configure` also takes the module itself.
     * @default `/pagefind/pagefind.js`
     */
    pagefind: { type: "string" },
    /** The most results that are shown. @default `20` */
    maxResults: "number",
    /** The text for a search that finds nothing. @default a message in the page's language */
    noResults: "text",
  },
  observe: ["data-code"],
  commands: [
    ...DROPDOWN_COMMANDS,
    /** The text in the input. */
    "inputValue",
    /** Sets the text in the input. */
    "setInputValue",
    /** Looks the chosen values up again, after a script has changed the items. */
    "syncSelectedItems",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
