import { wakeAll } from "../conformance/subject.js";
import { expect, posted } from "./fixtures.js";
import { holdCode, plainName, withLateCode } from "./loading.js";

/** Runs in the page. It leaves out what only a machine needs, and the ways in which a control is put out of sight. */
function describeVisible() {
  const unsaid = /^(id|dir|type|data-(partwise-(was|covered)|ownedby)|aria-controls)$/;
  const attributesOf = (element) => {
    const isCovered = element.matches("select,input[type=file],[role=status]");
    const names = element.getAttributeNames().filter((name) => !unsaid.test(name));
    return names
      .filter((name) => !isCovered || !/^(style|data-part|data-scope)$/.test(name))
      .map((name) => `${name}=${element.getAttribute(name)}`)
      .sort();
  };
  window.described = [...document.querySelectorAll("main *")].filter((element) => element.checkVisibility());
  return window.described.map((element) =>
    [element.localName, element.childElementCount ? "" : element.textContent, ...attributesOf(element)].join(" "),
  );
}

/** Checks that hosts are idle, show what their running twins do, and keep their elements as they start. */
export async function expectIdleTwins(page, show, hosts, { codeThatRuns = [] } = {}) {
  const state = async () => [...(await page.evaluate(describeVisible)), ...(await posted(page))];
  await page.mouse.move(0, 0);
  await show(`<main data-eager><form>${hosts.join("")}</form></main>`);
  const running = await state();
  await page.coverage.startJSCoverage();
  await show(`<main><form>${hosts.join("")}</form></main>`);
  const ran = (await page.coverage.stopJSCoverage()).map(({ url }) => plainName(url));
  expect(ran.filter((file) => file.endsWith("-running.js"))).toEqual(codeThatRuns);
  expect(await state()).toEqual(running);
  await wakeAll(page);
  expect(await page.evaluate(() => window.described.every((element) => element.isConnected))).toBe(true);
  expect(await state()).toEqual(running);
}

/** Shows a page whose idle hosts cannot start. Returns the function that lets them. */
export async function showWithLateCode(page, show, html, options) {
  withLateCode();
  await page.mouse.move(0, 0);
  await show(html, options);
  return holdCode(page);
}
