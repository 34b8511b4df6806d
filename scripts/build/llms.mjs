/** The manual for language models: an index in the format of https://llmstxt.org, and every page in one file. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { linksOf, manualPaths, readPage } from "../manual/pages.mjs";

/** A page goes into the first section that it matches. */
const SECTIONS = {
  Guides: /^docs\/(?!forms|upgrading|performance|architecture|coming-from)[^/]+$/,
  Forms: /^docs\/forms/,
  Components: /^docs\/kinds\//,
  Frameworks: /^docs\/stacks\/|^examples\//,
  Optional: /./,
};

const plain = (markdown) => markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1").replace(/\s+/g, " ");

/** A page's title, and the paragraph under it if there is one. */
function openingOf(path) {
  const [heading, next = ""] = readPage(path).split("\n\n");
  return { title: heading.replace("# ", ""), lead: /^(#|<|!|\||```)/.test(next) ? "" : plain(next) };
}

/** The pages by section. Those that the README's list of pages names keep its order. */
function sections() {
  const listed = linksOf("README.md").map(({ file }) => file);
  const paths = manualPaths().sort((a, b) => listed.lastIndexOf(a) - listed.lastIndexOf(b));
  const sectionOf = (path) => Object.keys(SECTIONS).find((name) => SECTIONS[name].test(path));
  return Object.keys(SECTIONS).map((name) => [name, paths.filter((path) => sectionOf(path) === name)]);
}

function index(base) {
  const entry = (path) => {
    const { title, lead } = openingOf(path);
    const sentence = lead.split(/(?<=\.) /)[0].replace(/:$/, ".");
    return `- [${title}](${base}${path})${sentence && `: ${sentence}`}`;
  };
  const { title, lead } = openingOf("README.md");
  return [
    `# ${title}`,
    `> ${lead}`,
    "A class such as `menu-js` starts a component, and `menu` or `pw-menu` styles it. `data-part` marks its pieces, and other `data-*` attributes are its options. `<html data-debug>` reports mistakes in the console. [llms-full.txt](llms-full.txt) holds all the pages below.",
    ...sections().map(([name, paths]) => `## ${name}\n\n${paths.map(entry).join("\n")}`),
  ].join("\n\n");
}

/** Each page names its file, because its links start there. The padding of tables would only cost tokens. */
const fullText = (base) =>
  sections()
    .flatMap(([, paths]) => paths)
    .map((path) =>
      readPage(path)
        .replace("\n", `\n\nSource: ${base}${path}\n`)
        .replace(/^<!-- \/?\w+( [\w./-]+)* -->\n/gm, "")
        .replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, " ").replace(/-{4,}/g, "---")),
    )
    .join("\n");

/** `base` leads from the folder to the one that holds `README.md` and `docs/`. */
export function writeLlmsText(folder, base = "") {
  writeFileSync(join(folder, "llms.txt"), `${index(base)}\n`);
  writeFileSync(join(folder, "llms-full.txt"), fullText(base));
}
