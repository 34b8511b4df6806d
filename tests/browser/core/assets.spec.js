/** The drop-in as `partwise copy` and asset pipelines leave it. The example apps run the real pipelines. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { send } from "../../../scripts/server/http.mjs";
import { projectRoot } from "../../../scripts/server/server.mjs";
import { test as base, expect, mounted } from "../support/fixtures.js";
import { plainName } from "../support/loading.js";
import { button, menu, menuItem } from "../support/markup.js";

const partwise = (...words) =>
  spawnSync(process.execPath, [join(projectRoot, "dist/cli.js"), ...words], { encoding: "utf8" });
const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((file) => file.includes("."));

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), "partwise-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

const withDigest = (file) => file.replace(/\.\w+$/, "-0123abcd$&");

const PIPELINES = {
  "Propshaft's naming": {
    rename: (file) => (/-[0-9a-z]{7,128}\.digested\.js$/.test(file) ? file : withDigest(file)),
    head: () => '<script type="module" src="/static/partwise-0123abcd.js"></script>',
  },
  "an import map, with every file renamed": {
    rename: withDigest,
    head(files) {
      const imports = Object.fromEntries(files.map((file) => [`/static/${file}`, `/static/${withDigest(file)}`]));
      imports.partwise = imports["/static/partwise.js"];
      return `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">import "partwise"</script>`;
    },
  },
};

for (const [name, { rename, head }] of Object.entries(PIPELINES)) {
  test(`the copied files work under ${name}`, async ({ page, show, server, folder }) => {
    partwise("copy", folder);
    const files = filesIn(folder).filter((file) => file.endsWith(".js"));
    for (const file of files) {
      server.routes.set(`/static/${rename(file)}`, (_, response) =>
        send(response, readFileSync(join(folder, file)), { type: "text/javascript" }),
      );
    }
    const preloaded = page.waitForResponse(/menu-running/);
    await show(`${menu()}<div class="date-picker-js"><label>Due <input type="date" value="2026-04-03"></label></div>`, {
      script: false,
      head: head(files),
      lang: "de",
    });
    expect((await preloaded).status()).toBe(200);
    await mounted(page);
    await expect(page.getByRole("textbox", { name: "Due" })).toHaveValue("03.04.2026");
    await button(page, "Open").click();
    await expect(menuItem(page, "Copy")).toBeVisible();
  });
}

test("copy takes what a browser needs, names no map that it leaves out, and deletes nothing", ({ folder }) => {
  writeFileSync(join(folder, "mine.txt"), "");
  expect(partwise("copy", folder).status).toBe(0);
  const files = filesIn(folder);
  expect(files.filter((file) => !/^chunks\/.*\.js$/.test(file)).sort()).toEqual([
    "THIRD-PARTY-NOTICES.txt",
    "mine.txt",
    "partwise.css",
    "partwise.early.js",
    "partwise.js",
    "partwise.prefixed.css",
  ]);
  expect(files.filter((file) => readFileSync(join(folder, file), "utf8").includes("sourceMappingURL"))).toEqual([]);
});

test("copy refuses what it cannot do, with a reason", ({ folder }) => {
  writeFileSync(join(folder, "file"), "");
  for (const [words, reason] of [
    [["copy"], /^Usage/],
    [["paste", folder], /^Usage/],
    [["copy", folder, "--maps"], /Unknown option '--maps'/],
    [["copy", join(folder, "file")], /not a directory/],
    [["copy", join(projectRoot, "dist")], /come from/],
  ])
    expect(partwise(...words)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
});

test("source maps lead from the minified code to the line that it came from", ({ folder }) => {
  partwise("copy", folder, "--source-maps");
  const files = filesIn(folder);
  for (const [name, text] of [
    ["partwise.js", "partwise:error"],
    ["host.js", "modulepreload"],
    ["form.js", "form.sendAgain"],
  ]) {
    const file = join(
      folder,
      files.find((each) => plainName(each) === name),
    );
    const lines = readFileSync(file, "utf8").split("\n");
    const line = lines.findIndex((each) => each.includes(text));
    const map = JSON.parse(readFileSync(`${file}.map`, "utf8"));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(text));
    expect(map.sourcesContent[map.sources.indexOf(originalSource)].split("\n")[originalLine]).toContain(text);
  }
});
