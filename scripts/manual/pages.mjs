/** Reads the manual's Markdown. Paths start at the project's root, and have forward slashes. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

const root = join(import.meta.dirname, "../..");
const FENCE = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm;

export const readPage = (path) => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");

export const manualPaths = () => [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .flatMap((file) => (file.endsWith(".md") ? `docs/${file.replaceAll("\\", "/")}` : []))
    .sort(),
  "examples/README.md",
];

export const codeBlocks = (text) => [...text.matchAll(FENCE)].map(([, language, code]) => ({ language, code }));

/** A page's links to files of the project, each as the file's path and the anchor in it. */
export function linksOf(path) {
  const prose = readPage(path)
    .replace(FENCE, "")
    .replace(/`[^`]*`/g, "");
  return [...prose.matchAll(/(?:\]\(|<a href=")(?!https?:)([^)"#]*)(?:#([^)"]+))?/g)].map(([, target, anchor]) => ({
    file: target ? posix.join(posix.dirname(path), target) : path,
    anchor,
  }));
}

/** The anchors that GitHub gives a page's headings. */
export const anchorsOf = (path) =>
  [
    ...readPage(path)
      .replace(FENCE, "")
      .matchAll(/^#+ (.*)/gm),
  ].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
