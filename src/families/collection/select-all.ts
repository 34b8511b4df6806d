/** A checkbox that chooses every item or none. It stands outside the list, which may hold only options. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { placed } from "../../core/runtime/order.js";
import { type Entry, listOf } from "./model.js";
import { about } from "./news.js";
import type { ListHost, ListTypes } from "./types.js";

const PART = "select-all-trigger";
const MADE = `[data-part=${PART}][data-partwise-made]`;
const GLYPHS = `${MADE}::before{content:"☐ "}${MADE}[data-state=checked]::before{content:"☑ "}
${MADE}[data-state=indeterminate]::before{content:"⊟ "}`;

function selectAll(host: ListHost): Hooks<ListTypes> {
  const list = listOf(host);
  const isListbox = list.visible === "content";

  /** A listbox's filter stays in sight, and so says what "all" means. A popup's ends as it closes. */
  const choosable = (): string[] =>
    (isListbox ? list.shown : list.all).flatMap(({ value, disabled, means }: Entry) =>
      disabled || means !== undefined ? [] : value,
    );

  /** The control's state, and the choice that pressing it would make. */
  function weigh(): { state: string; next: string[]; isEmpty: boolean } {
    const { value } = host.api;
    const [offered, chosen] = [new Set(choosable()), new Set(value)];
    const missing = [...offered].filter((each: string) => !chosen.has(each));
    const state = missing.length === offered.size ? "unchecked" : missing.length ? "indeterminate" : "checked";
    const next = missing.length ? [...value, ...missing] : value.filter((each: string) => !offered.has(each));
    return { state, next, isEmpty: !offered.size };
  }

  function toggle(): void {
    const { next, isEmpty } = weigh();
    if (isEmpty || host.prop("readOnly") || list.limit?.admits(next) === false) return;
    host.api.setValue(next);
    announce(host.element, translate(host, "list.chosen", { count: next.length }), list);
  }

  /** Before the field, where its popup does not cover it. */
  function place(made: HTMLElement): void {
    const [field] = [...(isListbox ? [] : host.find("control")), ...host.find(list.visible)];
    const label = field?.closest("label");
    // A label around the field would take the button for its control.
    (label && label !== host.element && host.element.contains(label) ? label : field)?.before(made);
  }

  return {
    prepare(): void {
      adoptRules(host.element, GLYPHS);
      const { selectAll: isWanted, src } = host.options;
      if (isWanted && src)
        host.report("it has data-select-all and data-src; expected a list whose items are all known");
      if (isWanted) host.ensure(PART, { tag: "button", place });
      else host.find(PART).find(isGenerated)?.remove();
    },
    part({ name, element }: Part<ListTypes>, props: PartProps): void {
      if (name !== PART) return;
      const { state, next, isEmpty } = weigh();
      const text = isGenerated(element) ? translate(host, "list.select-all") : undefined;
      const isBarred = isEmpty || !!host.prop("readOnly") || list.limit?.allows(next) === false;
      Object.assign(props, {
        type: "button",
        role: "checkbox",
        hidden: !list.multiple || !!host.options.src,
        disabled: !!host.prop("disabled"),
        "aria-disabled": isBarred || undefined,
        // Once it has been `mixed`, Orca goes on saying "partially checked" in Chromium, also with nothing chosen.
        "aria-checked": state === "checked",
        "aria-label": text && about(host.first(list.visible), text),
        "data-state": state,
        children: text,
        onClick: toggle,
      });
    },
    // The field's own name is written after this part's, which begins with it.
    started: () => host.render(),
  };
}

export default placed({ after: ["stand-in"] }, selectAll);
