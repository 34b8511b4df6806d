import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Writes the licences of the packages that the bundles hold. */
export function writeNotice(inputs) {
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const byText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const files = readdirSync(folder).filter((each) => /^licen[cs]e/i.test(each));
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
    const text = texts.join("\n\n") || `Licence: ${license}`;
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...byText].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  const rule = `\n${"-".repeat(80)}\n\n`;
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", ["Partwise bundles these packages.\n", ...sections].join(rule));
}
