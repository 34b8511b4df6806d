import type * as zag from "@zag-js/editable";
import { covered } from "../../core/behaviours/covered.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { plainControl, typeOf } from "../../families/entry/idle.js";
import { fieldOptions } from "../../families/entry/options.js";
import { type Editable, earlyTexts, ensurePreview, ICONS, INPUT } from "./parts.js";

function parsePlaceholder(text: string): zag.Props["placeholder"] {
  try {
    const { edit, preview } = JSON.parse(text);
    return typeof edit === "string" && typeof preview === "string" ? { edit, preview } : text;
  } catch {
    return text;
  }
}

/** An edit that begins before the code runs goes into the native input, so that no key is lost and the text posts. */
function editNatively(host: IdleHost<Editable>, input: HTMLInputElement, preview: HTMLElement): void {
  const { activationMode = "focus" } = host.options;
  const send = (event: { type: string; focusable?: boolean }): void =>
    host.page.whenRunning(host.element, host.kind, () => host.running && host.service.send(event));
  // The loader holds a click, and Tab must be able to leave the input.
  host.listen(preview, activationMode === "dblclick" ? "dblclick" : "focus", (event: Event) => {
    if (!/focus|dblclick/.test(activationMode) || (event as FocusEvent).relatedTarget === input) return;
    input.focus({ preventScroll: true });
  });
  host.listen(input, "focus", () => {
    if (!earlyTexts.has(host)) input.select();
    earlyTexts.set(host, earlyTexts.get(host) ?? []);
  });
  host.listen(input, "input", () => earlyTexts.get(host)?.push(input.value));
  host.listen(input, "blur", (event: Event) => {
    const { relatedTarget } = event as FocusEvent;
    // An edit outlasts a visit to another window.
    if (relatedTarget !== preview && document.hasFocus()) send({ type: "SUBMIT", focusable: !!relatedTarget });
  });
  host.listen(input, "keydown", (event: Event) => {
    const { key, isComposing, ctrlKey, metaKey } = event as KeyboardEvent;
    const isDone = key === "Enter" && (input.localName === "input" || ctrlKey || metaKey);
    if (isComposing || !(isDone || key === "Escape")) return;
    event.preventDefault();
    if (!isDone) event.stopPropagation();
    send({ type: isDone ? "SUBMIT" : "CANCEL" });
    input.blur();
  });
}

function drawPreview(host: IdleHost<Editable>): boolean {
  const input = plainControl(host, INPUT, ["activationMode", "placeholder"]);
  if (!input) return false;
  const { placeholder = authored(input, "placeholder") ?? "" } = host.options;
  const isEmpty = !input.value.trim();
  const text = isEmpty ? (typeof placeholder === "string" ? placeholder : placeholder.preview) : input.value;
  const preview = ensurePreview(host, input);
  host.draw("root", host.element);
  host.draw("input", input, {
    ...covered(input),
    type: typeOf(input),
    hidden: false,
    tabIndex: -1,
    "aria-hidden": true,
  });
  host.draw("preview", preview, {
    children: text,
    role: "button",
    tabIndex: 0,
    "aria-label": text ? undefined : translate(host, "editable.edit"),
    "data-placeholder-shown": isEmpty,
  });
  for (const action of Object.keys(ICONS)) {
    const label = translate(host, `editable.${action}`);
    drawAll(host, `${action}-trigger`, { type: "button", hidden: action !== "edit", "aria-label": label });
  }
  return true;
}

function idle(host: IdleHost<Editable>): boolean {
  const isDrawn = drawPreview(host);
  const [preview] = host.find("preview");
  const input = host.element.querySelector<HTMLInputElement>(INPUT);
  // Also for a host that has been typed into, and still waits for its code.
  if (input && preview && isGenerated(preview)) editNatively(host, input, preview);
  return isDrawn;
}

const declaration: IdleDeclaration<Editable> = {
  options: {
    value: "text",
    defaultValue: "text",
    edit: "boolean",
    defaultEdit: "boolean",
    ...fieldOptions,
    activationMode: ["focus", "dblclick", "click", "none"],
    submitMode: ["enter", "blur", "both", "none"],
    selectOnFocus: "boolean",
    autoResize: "boolean",
    maxLength: "number",
    placeholder: { type: "text", parse: parsePlaceholder },
    finalFocusEl: "script",
    translations: "script",
    onValueChange: "event",
    onValueCommit: "event",
    onValueRevert: "event",
    onEditChange: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: ["value", "valueText", "empty", "setValue", "clearValue", "editing", "edit", "setEdit", "submit", "cancel"],
  fetchFirst: true,
  idle,
};

export default declaration;
