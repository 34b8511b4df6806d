// @vitest-environment node
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readReference } from "../../scripts/declarations.mjs";
import { gapsIn, withSignatures } from "../../scripts/reference/complete.mjs";

/** What is taken out of the source. Other kinds describe members of the same names, which must not stand in. */
const CUTS = {
  "src/components/command-palette/idle.ts": /\/\*\*[^/]*\*\/(?=\s*placeholder:)/,
  "src/components/menu/idle.ts":
    /@default no limit|\/\*\*[^/]*\*\/(?=\s*(onSelect:|"setHighlightedValue"|loopFocus:))/g,
  "src/components/carousel/index.ts": /\/\*\*[^/]*\*\/(?=\s*snapAlign:)/,
  "src/components/code/index.ts": /options: \{/,
};
const ADDED = { "src/components/code/index.ts": 'options: { /** It is new. */ onNew: "event",' };

function readCut(path) {
  const file = Object.keys(CUTS).find((each) => path.replaceAll("\\", "/").endsWith(each));
  const source = readFileSync(path, "utf8");
  return file ? source.replace(CUTS[file], ADDED[file] ?? "") : source;
}

let declarations;
const kind = (name) => declarations.find((each) => each.name === name);

beforeAll(async () => {
  declarations = withSignatures((await readReference(readCut)).declarations, { toggle: { methods: ["flip"] } });
}, 60_000);

test("each missing description, default, detail and signature is a gap, and nothing else is", () => {
  expect(gapsIn(declarations).map((gap) => gap.replace(/\. See .*/, ""))).toEqual([
    "carousel: the item part's option snapAlign has no description",
    "carousel: the item part's option snapAlign has no default",
    "code: the event onNew has no typed detail",
    "command-palette: the option placeholder has no description",
    "command-palette: the option placeholder has no default",
    "menu: the option loopFocus has no description",
    "menu: the option maxVisibleItems has no default",
    "menu: the event onSelect has no description",
    "menu: the command setHighlightedValue has no description",
    "toggle: the command flip has no description",
    "toggle: the command flip has no signature",
  ]);
});

test("a default comes from the kind's own comment, then its machine, then the shared option", () => {
  const placement = (name) => kind(name).options.find(({ prop }) => prop === "positioning.placement");
  const strategy = kind("tooltip").options.find(({ prop }) => prop === "positioning.strategy");
  expect(placement("date-picker")).toMatchObject({ default: "`bottom-start`", machineDefault: "`bottom`" });
  expect(placement("cascade-select")).toMatchObject({ default: "`bottom-start`", sharedDefault: "`bottom`" });
  expect(strategy).toMatchObject({ default: expect.stringContaining("`absolute`"), shared: "Positioning" });
});

test("details and arguments are those of the types", () => {
  expect(kind("form").events.find(({ prop }) => prop === "onDirtyChange").detail).toBe("{ dirty: boolean }");
  expect(kind("carousel").members.find(({ prop }) => prop === "scrollTo")).toMatchObject({
    takes: "page: number, instant?: boolean",
    gives: "",
  });
});

test("both editors' files have the declarations' descriptions, and the bundle has none", () => {
  const { text } = kind("menu").options.find(({ prop }) => prop === "triggerTypeahead");
  const read = (path) => readFileSync(path, "utf8");
  const named = (attributes) => attributes.find(({ name }) => name === "data-trigger-typeahead");
  const webTypes = JSON.parse(read(JSON.parse(read("package.json"))["web-types"]));
  expect(named(webTypes.contributions.html.attributes).description).toContain(text);
  expect(named(JSON.parse(read("dist/html-custom-data.json")).globalAttributes).description.value).toContain(text);
  expect(read("dist/partwise.all.js")).not.toContain(text);
});

test("a script of the manual that does not compile is reported with its page and line", () => {
  const folder = mkdtempSync(join(tmpdir(), "partwise-"));
  const page = join(folder, "page.md");
  const call = '(await Partwise.get("a", "menu")).setOpne(true);';
  writeFileSync(page, ["```js", call, "```", "```html", '<script type="module">', call, "</script>", "```"].join("\n"));
  const { status, stderr } = spawnSync(process.execPath, ["scripts/docs/compile-scripts.mjs", page], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(status).not.toBe(0);
  expect(stderr.match(/page\.md\(\d+/g)).toEqual(["page.md(2", "page.md(6"]);
});
