import { chromium } from "@playwright/test";
import { launchOptions } from "../browsers.mjs";
import { kinds } from "../kinds.mjs";
import { startServer } from "../server/server.mjs";

/** Each kind's methods and getters. Only a running machine knows them, so this starts each demo's first host. */
export async function readCommands() {
  const [server, browser] = await Promise.all([startServer(), chromium.launch(launchOptions())]);
  try {
    const page = await browser.newPage();
    const commands = {};
    for (const { name } of kinds) {
      await page.goto(`${server.url}/${name}.html`);
      commands[name] = await page.evaluate(async (name) => {
        const api = await window.Partwise.get(document.querySelector(`.${name}-js`), name);
        const keys = Object.keys(api).filter((key) => !/^get.+Props$/.test(key));
        const isMethod = (key) => typeof api[key] === "function";
        return { methods: keys.filter(isMethod), getters: keys.filter((key) => !isMethod(key)) };
      }, name);
    }
    return commands;
  } finally {
    await browser.close();
    server.close();
  }
}
