/** Works out which number of a text is the year, the month and the day. It does not ask whether the date exists. */
import { cached, dateFormat, NUMERIC } from "../intl.js";
import { type Split, splitsOf } from "./clock.js";
import { type Shape, shapesOf } from "./shapes.js";
import type { Clock, DateContext, DateField } from "./types.js";

/** The digits of each field. A month that has a name is `N`. */
export type Numbers = Partial<Record<DateField, string>>;

/** One way to understand a text. */
export interface Fields extends Numbers {
  words: Shape["words"];
  clock?: Clock;
  offset?: number;
  /** The fields in the order of the text. */
  order: DateField[];
  /** The text was one run of digits, so only a likely year is believed. */
  isPacked?: boolean;
  /** The year is two digits that stand alone at the end, as an hour would. */
  mayBeHour?: boolean;
}

interface Item {
  digits: string;
  /** What stands between it and the item before. */
  gap: string;
  field?: DateField;
}

const YMD: DateField[] = ["year", "month", "day"];
const LABELS: Record<string, DateField> = { Y: "year", M: "month", N: "month", D: "day" };
const ITEM = /([^\dN]*)(?:(\d+)(?: ?([YMD]))?|N)/g;
/** The weekday and the period stand outside the date. */
const EDGES = /^[^\dA-Z+:]*(?:[WP][^\dA-Z+:]*)*|(?:[^\dA-Z+]*[WP])*[^\dA-Z+]*$/g;

export const orderOf = cached((locale: string): DateField[] =>
  dateFormat(locale, NUMERIC)
    .formatToParts(0)
    .map(({ type }: Intl.DateTimeFormatPart) => type as DateField)
    .filter((type: DateField) => YMD.includes(type)),
);

function itemsOf(rest: string): Item[] | undefined {
  const text = rest.replace("E", " ");
  const date = text.replace(EDGES, "");
  if (/[^\dN]/.test(date.replace(ITEM, "")) || /^\s*-\s*\d/.test(text)) return;
  const items = [...date.matchAll(ITEM)].map(([, gap = "", digits = "N", label = digits]): Item => {
    const isYear = digits.length > 2 || /['’‘]$/.test(gap);
    return { digits, gap, field: LABELS[label] ?? (isYear ? "year" : undefined) };
  });
  // A separator with no number before it shows that one was lost, so the others are not in their places.
  const hasHole = items.length < 3 && /(^\W*|\d[./-]\s*)[./-]\s*\d/.test(text);
  return hasHole || items.some(({ gap }: Item) => /[A-Z+:]/.test(gap)) ? undefined : items;
}

/** The fields that so many items stand for. Fewer than the kind needs can be one end of a range. */
function fieldsFor(items: Item[], { kind }: DateContext): DateField[] {
  const has = (field: DateField): boolean => items.some((item: Item) => item.field === field);
  const wantsDay = kind !== "year" && kind !== "month";
  if (items.length === 1) return [items[0]?.field ?? (wantsDay ? "day" : kind)];
  if (items.length !== 2) return YMD;
  if (has("year")) return wantsDay && !has("month") ? ["year", "day"] : ["year", "month"];
  return wantsDay || has("day") ? ["month", "day"] : ["year", "month"];
}

/** The orders in which the unlabelled numbers may stand. */
function ordersFor(items: Item[], { words }: Shape, context: DateContext): DateField[][] {
  const order = context.order ?? orderOf(context.locale);
  if (words.N) return [(context.order ? order[0] === "year" : words.N.isYearFirst) ? YMD : ["month", "day", "year"]];
  const place = items.length === 3 ? items.findIndex(({ field }: Item) => field === "year") : -1;
  if (place === 1) return order[1] === "year" ? [order] : [];
  if (place < 0 || order[place] === "year") return [order];
  // A locale that begins with the year says nothing about a date that ends with it.
  return place ? [YMD, ["day", "month", "year"]] : [YMD];
}

/** Without a full year, only the separators tell a date from a range such as `5-19 March`, or from a mistyped word. */
function isWellSeparated(items: Item[]): boolean {
  const [, first = "", second] = items.map(({ gap }: Item) => gap.trim());
  const name = items.findIndex(({ digits }: Item) => digits === "N");
  if (items.some(({ field }: Item) => field === "year") || items.every(({ field }: Item) => field)) return true;
  if (name < 0) return !first.includes("_") && first === (second ?? first);
  return second === undefined || name === 1 || (name === 0 && (!second.includes("-") || first.includes("-")));
}

function assign(items: Item[], order: DateField[], context: DateContext): Pick<Fields, "order"> & Numbers {
  const wanted = fieldsFor(items, context);
  const free = order.filter((field) => wanted.includes(field) && !items.some((item: Item) => item.field === field));
  const fields = items.map(({ field }: Item) => field ?? (free.shift() as DateField));
  return { ...Object.fromEntries(fields.map((field, index) => [field, items[index]?.digits])), order: fields };
}

/** `05032024` is in the locale's order, or is ISO's basic form. */
function unpack(digits: string, context: DateContext): Array<Pick<Fields, "order" | "isPacked"> & Numbers> {
  const own = (context.order ?? orderOf(context.locale)).filter((field) => field !== "day" || context.kind !== "month");
  const yearWidth = digits.length - 2 * (own.length - 1);
  const orders = { 2: [own], 4: [own, YMD.slice(0, own.length)] }[yearWidth] ?? [];
  return orders.map((order: DateField[]) => {
    const form = order.map((field: DateField) => `(?<${field}>.{${field === "year" ? yearWidth : 2}})`);
    return { ...digits.match(form.join(""))?.groups, order, isPacked: true };
  });
}

function fieldsOfSplit({ rest, clock, offset }: Split, shape: Shape, context: DateContext): Fields[] {
  const items = itemsOf(rest);
  const common = { words: shape.words, clock, offset };
  if (!items || items.length > 3 || !isWellSeparated(items)) return [];
  const last = items.at(-1);
  if (items.length === 1 && /^\d{6,8}$/.test(last?.digits ?? "")) {
    return unpack(last?.digits ?? "", context).map((numbers) => ({ ...numbers, ...common }));
  }
  const standsAlone = !clock && !last?.field && /[ _]$/.test(last?.gap ?? "") && Number(last?.digits) <= 24;
  return ordersFor(items, shape, context)
    .map((order: DateField[]) => assign(items, order, context))
    .filter(({ order }) => new Set(order.filter(Boolean)).size === items.length)
    .map((numbers) => ({ ...numbers, ...common, mayBeHour: standsAlone && numbers.order[2] === "year" }));
}

/** Every way to understand folded text. */
export function fieldsOf(text: string, context: DateContext): Fields[] {
  return shapesOf(text, context.locale).flatMap((shape: Shape) => {
    const ways = splitsOf(shape, context).map((split: Split) => fieldsOfSplit(split, shape, context));
    const isWanted = ([fields]: Fields[]): boolean => !!fields && (context.kind !== "time" || !!fields.clock);
    return ways.find(isWanted) ?? ways[0] ?? [];
  });
}
