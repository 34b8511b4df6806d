/** The words that people write in dates and that `Intl` does not teach. */
import type { Meaning } from "./words.js";

const zone = (hours: number): Meaning => ({ tag: "Z", offset: hours * 60 });

export const FIXED_WORDS: Array<[words: string, meaning: Meaning]> = [
  ["of the on t um kl klo рр гг", { tag: "_" }],
  ["年 년", { tag: "Y" }],
  ["月 월", { tag: "M" }],
  ["日 일 号 號 st nd rd th er º", { tag: "D" }],
  ["h hrs uhr uur u 時 时 点 點 시", { tag: "H" }],
  ["min 分 분", { tag: "I" }],
  ["秒 초", { tag: "S" }],
  ["tues", { tag: "W", weekday: 2 }],
  ["thur thurs", { tag: "W", weekday: 4 }],
  ["noon", { tag: "P", hours: [12] }],
  ["midnight", { tag: "P", hours: [0] }],
  ["오전", { tag: "P", hours: Array.from({ length: 12 }, (_, hour) => hour) }],
  ["오후", { tag: "P", hours: Array.from({ length: 12 }, (_, hour) => hour + 12) }],
  ["ce", { tag: "E", calendar: "gregory" }],
  ["z ut utc gmt wet", zone(0)],
  ["cet mez west", zone(1)],
  ["cest mesz eet", zone(2)],
  ["eest msk", zone(3)],
  ["jst kst", zone(9)],
  ["aest", zone(10)],
  ["aedt", zone(11)],
  ["edt", zone(-4)],
  ["est cdt", zone(-5)],
  ["mdt", zone(-6)],
  ["mst pdt", zone(-7)],
  ["pst", zone(-8)],
  // Each of these names several zones.
  ["bst cst ist", zone(Number.NaN)],
];
