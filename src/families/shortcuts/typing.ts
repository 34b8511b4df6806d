/** Tells the keys that belong to what has the focus from those that a shortcut may take. */
import { closest, isElement, matches } from "../../core/runtime/dom.js";
import { isAltGraph, isApple, keyOf, type Stroke } from "./keys.js";

const PRESSED_INPUTS = ["button", "submit", "reset", "image", "checkbox", "radio", "range", "color", "file"];
export const TEXT_FIELD = `input:not(${PRESSED_INPUTS.map((type: string) => `[type=${type} i]`)}),textarea,select`;
/** These take text, or jump to the item that starts with it. */
const TAKES_LETTERS = ["textbox", "searchbox", "combobox", "spinbutton", "listbox", "menu", "menubar", "tree"]
  .map((role: string) => `[role=${role}]`)
  .join();
const EDITING_KEYS = /^([acvxyz]|arrow.*|home|end|backspace|delete|insert)$/;
const FORMATTING_KEYS = /^[biu]$/;

/** A custom element that cannot have the focus itself has it in a closed shadow root, where there may be a field. */
const hidesFocus = (element: HTMLElement): boolean =>
  matches(element, ":defined:focus:not([tabindex])") && element.localName.includes?.("-") && !element.shadowRoot;

const isTyping = (target: HTMLElement): boolean =>
  matches(target, TEXT_FIELD) || target.isContentEditable || !!closest(target, TAKES_LETTERS) || hidesFocus(target);

/** Whether a chord edits text. On a Mac, Control with a letter moves the caret or deletes. */
function edits(event: KeyboardEvent, keys: string[], target: HTMLElement): boolean {
  const has = (pattern: RegExp): boolean => keys.some((key: string) => pattern.test(key));
  if (isApple() && !event.metaKey && has(/^[a-z]$/)) return true;
  return has(EDITING_KEYS) || (target.isContentEditable && has(FORMATTING_KEYS));
}

export function belongsToFocus(event: KeyboardEvent, strokes: Stroke[]): boolean {
  // Safari ends a composition before the key that confirms it.
  if (event.isComposing || event.keyCode === 229) return true;
  const [target] = event.composedPath() as HTMLElement[];
  if (!isElement(target) || /^F\d/.test(event.key)) return false;
  const isChord = (event.ctrlKey || event.metaKey) && !isAltGraph(event);
  if (isTyping(target)) return !isChord || edits(event, strokes.map(keyOf), target);
  if (isChord || event.altKey) return false;
  if (/^(Enter| )$/.test(event.key)) return matches(target, "a[href],button,input,summary,audio,video,[role=button]");
  return /^(Arrow|Page|Home|End)/.test(event.key) && matches(target, "[type=radio i],[type=range i],audio,video");
}
