/** Holds the visitor to `data-max-selected`. What a server or a script chooses is never cut down. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { placed } from "../../core/runtime/order.js";
import { listOf } from "./model.js";
import { selectOf } from "./native-options.js";
import type { ListHost, ListTypes } from "./types.js";

const PART = "limit-text";
/** The text stays in sight as a popup's list scrolls. */
const RULES = `[data-part=content]>[data-part=${PART}]{position:sticky;top:0;background:Canvas}
[data-part=content]:has(>[data-part=${PART}]){scroll-padding-top:2lh}`;

function choiceLimit(host: ListHost): Hooks<ListTypes> {
  const list = listOf(host);
  const most = (): number => (list.multiple && host.options.maxSelected) || Number.POSITIVE_INFINITY;
  const applies = (): boolean => Number.isFinite(most());
  const text = (): string => translate(host, "list.limit", { limit: most(), count: most() });
  const textId = (): string => host.parts(PART)[0]?.id || `${host.kind}:${host.id}:limit`;
  /** The choice that stood when the visitor was last refused. */
  let refusedAt: string | undefined;

  /** One who has too many may always give some up. */
  const allows = ({ length }: string[]): boolean => length <= most() || length < host.api.value.length;

  function isUntouched(): boolean {
    const { options } = selectOf(host) as HTMLSelectElement;
    return [...options].every(({ selected, defaultSelected }: HTMLOptionElement) => selected === defaultSelected);
  }

  list.limit = {
    allows,
    text,
    admits(values: string[]): boolean {
      if (allows(values)) return true;
      refusedAt = `${host.api.value}`;
      announce(host.element, text(), list);
      host.render();
      return false;
    },
    problem: () => (host.api.value.length > most() && !host.prop("readOnly") && !isUntouched() ? text() : ""),
  };

  /** A popup would cover a text under the field, so there it goes into the list. */
  function place(made: HTMLElement): void {
    const content = host.find("content")[0] as HTMLElement;
    if (list.visible === "content") content.after(made);
    else content.prepend(made);
  }

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      const isInList = list.visible !== "content" && host.find("content")[0]?.matches("ul,ol");
      if (host.options.maxSelected) host.ensure(PART, { tag: isInList ? "li" : "div", place });
    },
    part({ name, element }: Part<ListTypes>, props: PartProps): void {
      if (name === "content") props["data-full"] = host.api.value.length >= most();
      if (name === list.visible && applies())
        props["aria-describedby"] = [props["aria-describedby"], textId()].filter(Boolean).join(" ");
      if (name !== PART) return;
      if (refusedAt !== `${host.api.value}`) refusedAt = undefined;
      // A listbox may hold only options, so in a list the text is heard only as the field's description.
      const isInList = host.first("content")?.contains(element);
      Object.assign(props, { id: textId(), hidden: !applies(), "aria-hidden": isInList || undefined });
      props["data-refused"] = refusedAt !== undefined;
      if (isGenerated(element)) props.children = applies() ? text() : "";
    },
    event(name: string, detail: unknown): boolean | undefined {
      // Zag tells of a selection before it makes it. Where a click replaces the choice, it always fits.
      if (name !== "select" || host.prop("selectionMode") === "extended") return;
      const { value, itemValue = value } = detail as { value: string; itemValue?: string };
      return host.api.value.includes(itemValue) || allows([...host.api.value, itemValue]);
    },
  };
}

export default placed({ after: ["stand-in"] }, choiceLimit);
