/** The stars: generating them, and what each shows and says. */
import type * as zag from "@zag-js/rating-group";
import { requirePrintedNumber } from "../../core/behaviours/field/printed-number.js";
import { VALUE_INPUT } from "../../core/behaviours/field/serving.js";
import type { Host, PartProps, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { numberFormat } from "../../core/text/intl.js";
import { adoptLabel, ensureCount } from "../../families/entry/generate.js";
import { icon } from "../../families/entry/icons.js";
import { localeOf } from "../../families/entry/locale.js";
import { afterNatives, ensureNatives, nativeNumber } from "../../families/entry/natives.js";

export type Props = zag.Props & { invalid?: boolean };
export type RatingGroup = Types<Props, zag.Api, object, zag.Service>;
export type RatingHost = Host<RatingGroup>;

const STAR = "M12 3l2.7 5.8 6.3.8-4.6 4.3 1.2 6.3-5.6-3.1-5.6 3.1 1.2-6.3L3 9.6l6.3-.8z";
/** The second star lies on the first, and shows as much of itself as the rating fills. */
const BASE_RULES =
  "&[data-part=item][data-partwise-made]{display:inline-grid;>svg{grid-area:1/1}" +
  ">svg+svg{fill:currentcolor;visibility:hidden}&[data-highlighted]>svg+svg{visibility:inherit}" +
  "&[data-half]>svg+svg{clip-path:inset(0 50% 0 0)}&[data-half]:dir(rtl)>svg+svg{clip-path:inset(0 0 0 50%)}}";
const MOST_ITEMS = 100;
/** Zag's value for no rating. */
export const NONE = -1;

export const toValues = (value: number): string[] => (value < 0 ? [] : [`${value}`]);

export const toRating = ([text]: string[]): number => (text && Number(text) >= 0 ? Number(text) : NONE);

export function ensureStars(host: RatingHost): void {
  adoptRules(host.element, `[data-scope=rating-group]{${BASE_RULES}}`);
  const [native] = ensureNatives(host, `${VALUE_INPUT}:not([type=hidden i])`);
  adoptLabel(host);
  const control = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
  const written = host.find("item").filter((item: HTMLElement) => !isGenerated(item)).length;
  const count = written || (host.options.count ?? (Number(authored(native as HTMLElement, "max")) || 5));
  if (!host.running) requirePrintedNumber(native as HTMLElement, NONE, Math.min(count, MOST_ITEMS));
  if (written) return;
  ensureCount(host, "item", Math.min(count, MOST_ITEMS), () => {
    control.append(generated(element("span", { "data-part": "item" }, icon(STAR), icon(STAR))));
  });
}

export const allowsHalf = (host: RatingHost): boolean => host.options.allowHalf ?? nativeNumber(host, "step") === 0.5;

export const ratingText = (host: RatingHost, value: number): string =>
  translate(host, "rating-group.value", {
    value: numberFormat(localeOf(host)).format(value),
    count: host.parts("item").length,
  });

/** Zag fills every star that an average touches, so 4.1 would look like 5. It is drawn to the nearest half. */
export function fillOf(value: number, position: number): PartProps {
  const fill = Math.round(value * 2) / 2 - (position - 1);
  return { "data-highlighted": fill > 0, "data-half": fill === 0.5 };
}

/** The native input judges the rating too. */
export function limitsOf(host: RatingHost, input: Element): PartProps {
  if (!input.matches("[type=number i],[type=range i]")) return {};
  return { max: host.parts("item").length, step: allowsHalf(host) ? 0.5 : undefined };
}
