/** What an idle count and a running one share. */
import type { Host, PartProps, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { numberFormat } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import { lengthOf, type Unit } from "./length.js";

export interface CountProps {
  maxLength?: number;
  unit?: Unit;
  lineBreak?: "lf" | "crlf";
  onCountChange?(details: Count): void;
}

export interface Count {
  length: number;
  limit: number;
  /** It is negative for a text that is too long. */
  remaining: number;
}

export type CharacterCount = Types<CountProps, Count & { focus(): void }, object>;
export type CountHost = Host<CharacterCount>;
export type TextControl = HTMLInputElement | HTMLTextAreaElement;

const TYPES = ["", "text", "search", "tel", "url", "email"].map((type: string) => `[type="${type}" i]`);
export const INPUT = `textarea,input:is(:not([type]),${TYPES})`;

const countTo = (limit: number, length: number): Count => ({ length, limit, remaining: limit - length });

/** The count towards `data-max-length`, which is Partwise's to enforce. */
export function softCount({ options }: CountHost, { value }: TextControl): Count | undefined {
  const { maxLength, unit = "utf-16", lineBreak } = options;
  return maxLength === undefined ? undefined : countTo(maxLength, lengthOf(value, unit, lineBreak === "crlf"));
}

/** Of two limits, the one that leaves less room. Nothing where there is no limit. */
export function countOf(host: CountHost, control: TextControl): Count | undefined {
  const soft = softCount(host, control);
  const hard = control.maxLength < 0 ? undefined : countTo(control.maxLength, control.value.length);
  return soft && hard && hard.remaining < soft.remaining ? hard : (soft ?? hard);
}

export function textOf(host: CountHost, count: Count | undefined): string {
  if (!count) return "";
  const format = numberFormat(localeOf(host));
  const amount = Math.abs(count.remaining);
  return translate(host, `character-count.${count.remaining < 0 ? "over" : "left"}`, {
    count: amount,
    number: format.format(amount),
    length: format.format(count.length),
    limit: format.format(count.limit),
  });
}

export const countProps = (host: CountHost, count: Count | undefined): PartProps => ({
  children: textOf(host, count),
  "data-state": count && (count.remaining < 0 ? "over" : count.remaining ? "under" : "full"),
});

export const descriptionId = (host: CountHost): string => `character-count:${host.id}:description`;

/** Whether the control has the id already, as it has after a form has added its error to the list. */
export const isTied = (control: Element, id: string): boolean =>
  !!authored(control, "aria-describedby")?.split(" ").includes(id);

/** Generates the count, outside any label, where it would become a part of the field's name. */
export function ensureCount(host: CountHost, control: HTMLElement): void {
  const label = control.closest("label");
  const before = label && host.element.contains(label) && label !== host.element ? label : control;
  const count = host.ensure("count", { tag: "span", place: (made: HTMLElement) => before.after(made) });
  host.ensure("description", { tag: "span", place: (made: HTMLElement) => count?.after(made) });
}
