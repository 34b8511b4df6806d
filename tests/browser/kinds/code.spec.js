import { readFileSync } from "node:fs";
import { escapeHtml } from "../../../scripts/server/http.mjs";
import { expect, expectReport, STRICT_POLICY, test } from "../support/fixtures.js";
import { plainName } from "../support/loading.js";

const code = (language, source) =>
  `<pre><code class="code-js" data-lang="${language}">${escapeHtml(source)}</code></pre>`;

test("it fetches only its language, leaves no global and touches no other code", async ({ page, show }) => {
  const files = [];
  page.on("request", (request) => files.push(plainName(request.url()).match(/prism-([\w-]+)\.js/)?.[1]));
  await show(`${code("json", '{"a": "<img src=x>"}')}<code id="other" class="language-json">{}</code>`, {
    policy: STRICT_POLICY,
  });
  await expect(page.locator(".code-js.language-json .token.string")).toHaveText('"<img src=x>"');
  expect(files.filter(Boolean).sort()).toEqual(["core", "json"]);
  expect(
    await page.evaluate(() => ["Prism" in window, document.querySelector("#other").innerHTML, window.violations]),
  ).toEqual([false, "{}", []]);
});

test("every language in the manual gives tokens and keeps its text", async ({ page, show }) => {
  const manual = readFileSync(new URL("../../../docs/kinds/code.md", import.meta.url), "utf8");
  const languages = manual.match(/`bash`[\s\S]*?`py`/)[0].match(/(?<=`)[a-z-]+(?=`)/g);
  const source = '$ ls\n# a "b"\n+ c\n[d]\nFROM e\n<p>{{ f }}<%= 1 %><?php echo 2; ?></p>\ng = h(3);';
  expect(languages.length).toBeGreaterThan(30);
  await show(languages.map((language) => code(language, source)).join(""));
  const results = await page
    .locator("code")
    .evaluateAll((all) => all.map((each) => [each.dataset.lang, each.textContent, !!each.querySelector(".token")]));
  expect(results).toEqual(languages.map((language) => [language, source, true]));
  await expect(page.locator("[data-lang=php] .token.keyword")).toHaveText("echo");
});

test("it follows its text and language, keeps the author's elements, and highlights within HTML", async ({
  page,
  show,
}) => {
  await show('<code class="code-js">&lt;script&gt;let a = "b<mark>c"; return</mark>&lt;/script&gt;</code>');
  const host = page.locator("code");
  await expect(host.locator("mark .keyword")).toHaveText("return");
  await expect(host.locator(".string")).toHaveText(['"b', 'c"']);
  await host.evaluate((each) => each.setAttribute("data-lang", "py"));
  await expect(host).toHaveClass("code-js language-py");
  await expect(host.locator("mark")).toHaveText('c"; return');
  await host.evaluate((each) => each.replaceChildren("def f(): pass"));
  await expect(host.locator(".keyword")).toHaveText(["def", "pass"]);
});

test("another language comes from the page's Prism, or is reported and stays plain", async ({ page, show, errors }) => {
  const head =
    '<script src="/node_modules/prismjs/components/prism-core.js" data-manual></script><script src="/node_modules/prismjs/components/prism-lua.js"></script>';
  await show(code("lua", "local a") + code("klingon", "Qapla") + code("text", "plain"), { head });
  await expectReport(errors, /the language is "klingon"/);
  await expect(page.locator(".token")).toHaveText(["local"]);
  await show(code("json", "1 ".repeat(100_001)));
  await expectReport(errors, /the limit is 200000/);
});
