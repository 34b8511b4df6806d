import { type Speaker, translate } from "../../messages/translate.js";

/** The text that the visitor's last edit left in a control. */
export const editedTexts = new WeakMap<Element, string>();

/** The text that a form's starting data wrote into a control. It is the server's, as a printed one is. */
export const startingTexts = new WeakMap<Element, string>();

/** Whether a control's text is the server's. */
export const isUntouched = (control: HTMLInputElement | HTMLTextAreaElement): boolean =>
  control.value === control.defaultValue || control.value === startingTexts.get(control);

/** Browsers check `minlength` and `maxlength` only in text that was typed into the control itself. */
export function lengthProblem(host: Speaker, control: HTMLInputElement): string {
  const { value, minLength, maxLength, type } = control;
  if (!value || editedTexts.get(control) !== value || !/^(text|search|url|tel|email|password)$/.test(type)) return "";
  const say = (key: string, limit: number): string => translate(host, key, { limit, count: limit });
  if (value.length < minLength) return say("form.minLength", minLength);
  return maxLength >= 0 && value.length > maxLength ? say("form.maxLength", maxLength) : "";
}
