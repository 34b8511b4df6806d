/** The benchmark's saved results, as tables and as a chart. */
import { readFileSync } from "node:fs";
import { table } from "./reference.mjs";

const { machine, rounds, results } = JSON.parse(
  readFileSync(new URL("../../bench/results.json", import.meta.url), "utf8"),
);
const cases = Object.keys(results)
  .sort()
  .flatMap((file) => Object.entries(results[file]));
const number = (value) => (value === undefined ? "" : value.toLocaleString("en", { maximumSignificantDigits: 3 }));

const COLUMNS = {
  ms: "Time (ms)",
  ratio: "Times Partwise's",
  heapKb: "Heap (kB)",
  listeners: "Listeners",
  scriptKb: "Script (kB)",
  runKb: "Of that, run (kB)",
  shift: "Layout shift",
  waitMs: "Wait (ms)",
  longestTaskMs: "Longest task (ms)",
};

const isOurs = (contender) => contender.startsWith("Partwise");

/** Gives each peer its time over that of Partwise with the same variant, such as ", multiple". */
function withRatios(contenders) {
  const entries = Object.entries(contenders).map(([contender, { ms, ...rest }]) => {
    const ours = !isOurs(contender) && contenders[contender.replace(/^[^,]+/, "Partwise")];
    return [contender, { ms, ...(ours && { ratio: ms / ours.ms }), ...rest }];
  });
  return Object.fromEntries(entries);
}

export function figureTables() {
  const tables = cases.map(([name, measured]) => {
    const contenders = withRatios(measured);
    const keys = Object.keys(COLUMNS).filter((key) => Object.values(contenders).some((figures) => key in figures));
    const rows = Object.entries(contenders).map(([contender, figures]) => [
      contender,
      ...keys.map((key) => number(figures[key])),
    ]);
    return `### ${name}\n\n${table(["", ...keys.map((key) => COLUMNS[key])], rows)}`;
  });
  return [`Medians of up to ${rounds} rounds, on ${machine}.`, ...tables].join("\n\n");
}

/** Bars of main-thread time, for the cases that have a peer. Each case has its own scale. */
export function chart() {
  const lines = [];
  let y = 8;
  for (const [name, contenders] of cases.filter(([, each]) => new Set(Object.keys(each).map(isOurs)).size > 1)) {
    const longest = Math.max(...Object.values(contenders).map(({ ms }) => ms));
    y += 26;
    lines.push(`<text x="12" y="${y}" font-weight="600">${name}</text>`);
    for (const [contender, { ms }] of Object.entries(contenders)) {
      const width = Math.max(1, Math.round((ms / longest) * 400));
      y += 20;
      lines.push(
        `<text x="180" y="${y}" text-anchor="end">${contender}</text>`,
        `<rect x="188" y="${y - 11}" width="${width}" height="14" rx="2" fill="${isOurs(contender) ? "#4f46e5" : "#a1a1aa"}"/>`,
        `<text x="${width + 194}" y="${y}">${number(ms)} ms</text>`,
      );
    }
    y += 6;
  }
  const open = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 ${y + 12}" font-family="sans-serif" font-size="12">`;
  return `${[open, "<title>Main-thread time</title>", '<rect width="100%" height="100%" fill="#fff"/>', ...lines, "</svg>"].join("\n")}\n`;
}
