import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { publint } from "publint";
import { kinds } from "../../../scripts/kinds.mjs";
import { linksOf } from "../../../scripts/manual/pages.mjs";
import { send } from "../../../scripts/server/http.mjs";
import { projectRoot } from "../../../scripts/server/server.mjs";
import { expect, test } from "../support/fixtures.js";
import { button, menu, menuItem } from "../support/markup.js";

const run = (command, args, cwd) =>
  promisify(execFile)(command, args, { cwd }).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)));

const CONSUMER = `
  import { configure, get, start } from "partwise";
  import "partwise/auto";
  ${kinds.map(({ name }) => `import "partwise/components/${name}";`).join("")}
  import { compile } from "partwise/schema";
  start(document);
  document.addEventListener("menu:select", ({ detail }) => {
    detail.value.toUpperCase();
    // @ts-expect-error: the detail is typed, so this is known to be missing.
    detail.checked;
  });
  configure("menu", { loopFocus: true });
  (await get<{ setOpen(open: boolean): void }>("menu")).setOpen(true);
  const menu = await get("menu", "menu");
  menu.setOpen(true);
  // @ts-expect-error: with a kind, the API is known.
  menu.setOpne(true);
  configure("menu", { positioning: { gutter: 4 }, dir: "rtl", onSelect: ({ value }) => value.trim() }, "menu");
  // @ts-expect-error: with a kind, the props are known.
  configure("menu", { loopFocus: "yes" }, "menu");
  // What names no built-in kind, or brings its own type, stays unchecked.
  (await get("menu")).anything();
  (await get("pin", "pin")).anything();
  (await get("menu", "menu" as string)).anything();
  (await get<any>("menu", "menu")).anything();
  (await get<{ own(): void }>("menu", "menu")).own();
  configure("menu", { anything: 1 });
  document.querySelector("form")?.addEventListener("form:dirty-change", ({ detail }) => detail.dirty.valueOf());
  document.querySelector(".bar")?.addEventListener("toolbar:focus-change", ({ detail }) => detail.element.focus());
  export const paths: string[] = (await compile({}))({}).map(({ path }) => path);`;

test("the packed package stands alone, with types, in Node, a script tag and a bundler", async ({
  page,
  show,
  server,
}) => {
  test.slow();
  const folder = mkdtempSync(join(tmpdir(), "partwise-"));
  const [staged, consumer] = [join(folder, "staged"), join(folder, "consumer")];
  // Packing the checkout itself would rebuild `dist/` under the other tests.
  for (const path of ["dist", "docs", "examples/README.md", "README.md", "LICENSE"])
    cpSync(join(projectRoot, path), join(staged, path), { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  writeFileSync(join(staged, "package.json"), JSON.stringify(manifest));
  expect((await publint({ pkgDir: staged, pack: "npm" })).messages).toEqual([]);

  mkdirSync(consumer);
  writeFileSync(join(consumer, "package.json"), '{"type": "module"}');
  const [{ filename: tarball, files }] = JSON.parse((await run("npm", ["pack", "--json"], staged)).stdout);
  const packed = new Set(files.map(({ path }) => path));
  const linked = [...packed].filter((path) => /\.md$|\/llms\.txt$/.test(path)).flatMap(linksOf);
  expect([...new Set(linked.map(({ file }) => file))].filter((file) => !packed.has(file))).toEqual([]);
  expect([...packed]).toEqual(expect.arrayContaining(["README.md", "dist/llms.txt"]));
  await run("npm", ["install", "--offline", join(staged, tarball)], consumer);
  expect(readdirSync(join(consumer, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["partwise"]);

  await run("npx", ["--offline", "partwise", "copy", "public/partwise"], consumer);
  expect(readdirSync(join(consumer, "public/partwise"))).toContain("partwise.js");

  writeFileSync(join(consumer, "main.ts"), CONSUMER);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "main.ts"];
  await run(process.execPath, [join(projectRoot, "node_modules/typescript/bin/tsc"), ...options], consumer);
  await run(
    process.execPath,
    ["-e", 'for (const each of ["", "/auto", "/components/menu"]) import("partwise" + each)'],
    consumer,
  );

  const bundle = async (contents) =>
    (await build({ stdin: { contents, resolveDir: consumer }, bundle: true, format: "esm", write: false }))
      .outputFiles[0].text;
  const alone = await bundle('import "partwise/components/menu"');
  // The checks of `data-debug` list each kind's name, so this looks for the ids that only its code writes.
  expect(alone).not.toContain("`accordion:");
  const classic = readFileSync(join(consumer, "node_modules/partwise/dist/partwise.all.js"), "utf8");
  expect(classic).toContain("`accordion:");
  for (const script of [alone, await bundle('import "partwise/auto"'), classic]) {
    server.routes.set("/app.js", (_, response) => send(response, script, { type: "text/javascript; charset=utf-8" }));
    await show(menu(), { script: false, head: '<script type="module" src="/app.js"></script>' });
    await button(page, "Open").click();
    await expect(menuItem(page, "Copy")).toBeVisible();
  }
  rmSync(folder, { recursive: true });
});
