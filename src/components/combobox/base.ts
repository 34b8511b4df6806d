/** A text input with a list under it: all that the combobox shares with the site search. */

import * as zag from "@zag-js/combobox";
import { isApple, visuallyHiddenStyle } from "@zag-js/dom-query";
import { click, clickForKey, highlightedItem } from "../../core/behaviours/key-click.js";
import type { Hooks, Host, Part, PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isTag, windowOf } from "../../core/runtime/dom.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import { ensureContent } from "../../families/collection/dropdown.js";
import { listParts, noteParts } from "../../families/collection/item-parts.js";
import { accepting } from "../../families/collection/list.js";
import { listOf } from "../../families/collection/model.js";
import { about, countText } from "../../families/collection/news.js";
import { visitOf } from "../../families/collection/visit.js";
import type { Base, BaseProps } from "./types.js";

type Params = ParamsOf<zag.Machine>;

const inputOf = ({ scope }: Params): HTMLInputElement | null =>
  scope.getById(scope.ids?.input ?? `combobox:${scope.id}:input`);

const isTouch = ({ prop }: Params): boolean => (prop("isTouch" as never) as () => boolean)();

export const machine: zag.Machine = accepting(
  amend(zag.machine, {
    // Zag moves the caret to the end as the list opens, which breaks an edit in mid-text and an IME's composition.
    setInitialFocus(params: Params): void {
      if (!params.scope.isActiveElement(inputOf(params)) && !isTouch(params))
        zag.machine.implementations?.actions?.setInitialFocus?.(params);
    },
    // After a tap on a button or an item, the focus in the input would raise a keyboard.
    setFinalFocus(params: Params): void {
      const { scope } = params;
      if (!isTouch(params)) zag.machine.implementations?.actions?.setFinalFocus?.(params);
      else if (!scope.isActiveElement(inputOf(params)))
        scope.getById(scope.ids?.trigger ?? `combobox:${scope.id}:trigger`)?.focus({ preventScroll: true });
    },
    syncInputValue(params: Params): void {
      const [input, text] = [inputOf(params), params.context.get("inputValue")];
      if (input && input.value !== text) input.value = text;
    },
    // A field settles its text itself, and Zag would wipe it first.
    revertInputValue(params: Params): void {
      if (!params.prop("keepsText" as never) || /ESCAPE/.test(params.event.type))
        zag.machine.implementations?.actions?.revertInputValue?.(params);
    },
    // The status part speaks instead. Zag's regions are English, and a snapshot would keep them.
    trackLiveRegion: null,
  }),
);

export const baseParts: Record<string, PartDeclaration<Base>> = {
  ...listParts<Base>(),
  ...noteParts,
  control: { anonymous: true },
  input: {},
  trigger: {
    options: {
      /** Makes the button that opens the list a tab stop. @default `false` */
      focusable: "boolean",
    },
    props: (api: zag.Api, { item }: Part<Base>) => api.getTriggerProps(item as zag.TriggerProps),
  },
  "clear-trigger": {},
  positioner: {},
  list: {},
  title: {},
  status: {},
};

/** Safari ends a composition before it reports the key that ended it, which then has only its code to tell. */
function shieldComposition(event: KeyboardEvent): void {
  if ((!event.isComposing && event.keyCode !== 229) || !/^(Enter|Escape)$/.test(event.key)) return;
  event.stopPropagation();
  if (!event.isComposing) event.preventDefault();
}

export function textInput(host: Host<Base>): Hooks<Base> {
  const list = listOf(host);
  const input = (): HTMLElement | undefined => host.first("input");
  const texts = (): zag.IntlTranslations => ({
    triggerLabel: translate(host, "combobox.toggle"),
    clearTriggerLabel: translate(host, "select.clear"),
    loading: translate(host, "list.loading"),
    noResults: translate(host, "list.empty"),
    resultsCount: (count: number) => countText(host, count),
    ...host.options.translations,
  });
  let translations: zag.IntlTranslations = {};
  let typed = "";
  const visit = visitOf(host);

  function statusText(): string | undefined {
    const { open, loading, highlightedValue, value } = host.api;
    if (!open) return "";
    // VoiceOver does not follow `aria-activedescendant` out of an input.
    const entry = highlightedValue && isApple() && list.find(highlightedValue);
    if (entry)
      return value.includes(entry.value) ? translate(host, "list.selected", { label: entry.label }) : entry.label;
    const { length } = list.shown;
    const news = loading ? translations.loading : length ? translations.resultsCount?.(length) : translations.noResults;
    return about(input(), news ?? "");
  }

  /** The key has chosen a link already, and in a multiple list the click that follows it would take that back. */
  let isFollowing = false;

  function filter(text: string): void {
    if ((host.options as { filter?: boolean }).filter !== false && text.trim() !== list.query) list.filter(text);
  }

  /** Returns whether the key has chosen an item. A link goes by way of `navigate`, which the page may refuse. */
  function choose(event: KeyboardEvent): boolean {
    const item = host.api.open ? highlightedItem(event) : null;
    if (isTag(item, "a") || !clickForKey(host, event, item)) return false;
    if (!host.options.alwaysSubmitOnEnter) event.preventDefault();
    return true;
  }

  host.listen(
    windowOf(host.element),
    "keydown",
    (event: Event) => event.composedPath()[0] === input() && shieldComposition(event as KeyboardEvent),
    true,
  );

  return {
    prepare(): void {
      const text = host.ensure("input", { adopt: "input:not([type]),input[type=text i],input[type=search i]" });
      const control = host.ensure("control", { tag: text ? undefined : "div" });
      if (!text) host.ensure("input", { tag: "input", place: (made: HTMLElement) => control?.prepend(made) });
      ensureContent(host);
      host.ensure("status", { tag: "span" });
    },
    props(props: Partial<BaseProps>): void {
      const { navigate: announce } = props;
      translations = texts();
      Object.assign(props, { translations, isTouch: visit.isTouch });
      props.positioning = { gutter: 4, ...props.positioning };
      props.navigate = (details: zag.NavigateDetails): void => {
        let isAllowed = !host.element.hasAttribute("data-navigate") && typeof host.options.navigate !== "function";
        const preventDefault = (): void => {
          isAllowed = false;
        };
        announce?.(Object.defineProperty(details, "preventDefault", { value: preventDefault }));
        isFollowing = true;
        if (isAllowed) click(details.node, details.modifiers);
        isFollowing = false;
      };
    },
    event(name: string, detail: unknown): undefined {
      const { open, inputValue, reason } = detail as { open?: boolean; inputValue?: string; reason?: string };
      if (name === "value-change" && host.options.selectionBehavior !== "preserve") typed = "";
      else if (name === "input-value-change") {
        typed = /^(input-change|script)$/.test(`${reason}`) ? `${inputValue}` : "";
        filter(typed);
      } else if (name === "open-change" && open) filter(reason === "trigger-click" ? "" : typed);
    },
    part({ name }: Part<Base>, props: PartProps): void {
      if (name === "status")
        Object.assign(props, { role: "status", style: visuallyHiddenStyle, children: statusText() });
      const onClick = props.onClick as ((event: Event) => void) | undefined;
      if (name === "item") props.onClick = (event: Event): unknown => isFollowing || onClick?.(event);
      if (name === "clear-trigger") props.hidden ||= !!host.options.readOnly;
      // Only a real label names and focuses the input by itself.
      const label = host.first("label");
      const isPlain = label && label.localName !== "label";
      if (name === "label" && isPlain) Object.assign(props, { htmlFor: undefined, onClick: () => host.api.focus() });
      if (name !== "input") return;
      if (isPlain) props["aria-labelledby"] = host.api.getLabelProps().id;
      const { onKeyDown, onChange, onFocus } = props as Record<string, (event: Event) => void>;
      props.onChange = (event: Event): void => {
        // The machine ignores text while it takes the input for blurred, as after a click that moved no focus.
        if (!host.api.focused) onFocus?.(event);
        onChange?.(event);
      };
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (choose(event)) return;
        // With nothing to close or to undo, Escape belongs to the dialog around the field.
        if (event.key !== "Escape" || host.api.open || typed) onKeyDown?.(event);
      };
      if (typed && !host.api.open) takeEscape(props);
    },
  };
}
