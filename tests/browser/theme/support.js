import { hasTwin } from "../../../scripts/build/twins.mjs";
import { EXAMPLE, open, wakeAll } from "../conformance/subject.js";
import { frames } from "../support/fixtures.js";

export const link = (href, attributes = "") => `<link rel="stylesheet" href="${href}" ${attributes}>`;
export const PREFIXED = "/dist/partwise.prefixed.css";
export const STILL = "<style>*, ::before, ::after { animation: none !important; transition: none !important }</style>";
export const PAGE = `<meta name="viewport" content="width=device-width, initial-scale=1">${link("/assets/demo.css")}`;

/** The same markup with prefixed classes only. */
export const prefixed = (html) =>
  html.replace(/(?<=\sclass=")[^"]*/g, (names) =>
    names.replace(/\S+/g, (name) => (hasTwin(name) ? `pw-${name}` : name)),
  );

/** Shows every example of a kind, running, with the first one's popup open. */
export async function showRunning({ page, show }, subject, { head = "", change = (html) => html, theme = false }) {
  await show(`<main>${change(subject.examples)}</main>`, { theme, head: PAGE + STILL + head });
  await wakeAll(page);
  if (!subject.openSteps) return;
  await page.locator(EXAMPLE).first().scrollIntoViewIfNeeded();
  await open(page, subject);
  await frames(page);
}
