/** The kinds whose value is chosen from a list. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { frames } from "../../support/fixtures.js";
import {
  CONTROL,
  click,
  fillControl,
  focus,
  focusControl,
  onBoth,
  partOf,
  pasteOver,
  reaching,
  scripting,
  typeOver,
} from "./gestures.js";
import { oneIn, perhaps, tag } from "./markup.js";
import { input } from "./text-fields.js";

const LABELS = ["Apple", "Birch", "Cedar", "Damson"];
const index = fc.nat(LABELS.length - 1);
const indexes = fc.uniqueArray(index, { maxLength: 3 });

/** The values of the four choices. One without a value posts its label. */
const valueSets = fc.constantFrom(
  ["a", "b", "c", "d"],
  ["0", "007", "1234567890123456789", "-1"],
  ["a,b", "x/y", "two words", '"q"'],
  ["true", "None", "null", "__proto__"],
  [" a ", "a", "A", "a\tb"],
  [undefined, undefined, undefined, undefined],
);

const valuesOf = ({ values }) => values.map((value, at) => value ?? LABELS[at]);
const labelsOf = (held, field) => LABELS.filter((_, at) => held.includes(valuesOf(field)[at]));
const labelsIn = (text) => LABELS.filter((label) => text.includes(label));

const checkable = (kind) => ({
  kind,
  hostTag: "label",
  isLabelled: true,
  field: fc.record({ type: fc.constant("checkbox"), value: perhaps("yes", "0", ""), checked: fc.boolean() }),
  markup: (field, common) => `${input(field, common)} Field`,
  reach: focusControl,
  schema: () => ({ type: "boolean" }),
  gestures: {
    click: onBoth(fc.constant(null), (page) => click(page.locator("#host"))),
    space: onBoth(fc.constant("Space"), async (page, key) => (await focusControl(page)) && page.keyboard.press(key)),
    script: scripting(fc.boolean()),
  },
  async shows(page, held) {
    // Until it runs, the host shows the native input itself.
    const isDrawn = await partOf(page, "control").count();
    const isChecked = isDrawn
      ? (await partOf(page, "control").getAttribute("data-state")) === "checked"
      : await page.locator(CONTROL).isChecked();
    return [isChecked, held.length > 0];
  },
});

const boxes = (type) => (field, common) =>
  LABELS.map((label, at) => {
    const own = { type, id: common.id + (at || ""), value: valuesOf(field)[at], checked: field.chosen.includes(at) };
    return tag("label", {}, `${input(own, { ...common, id: undefined })} ${label}`);
  }).join("");

const clickLabel = (page, at) => click(page.locator("#host").getByText(LABELS[at]).first());
const textsOf = async (locator) => labelsIn((await locator.allTextContents()).join());

const radioGroup = {
  kind: "radio-group",
  hostTag: "fieldset",
  isLabelled: true,
  // Radios without a name are no group.
  settings: { isNamed: fc.constant(true) },
  field: fc.record({
    // Django prints "no answer" as a radio with an empty value.
    values: fc.oneof(valueSets, fc.constant(["", "True", "False", "0"])),
    chosen: fc.uniqueArray(index, { maxLength: 1 }),
  }),
  markup: boxes("radio"),
  reach: focusControl,
  gestures: { choose: onBoth(index, clickLabel), script: scripting(fc.boolean()) },
  shows: async (page, held, { field }) => [
    await textsOf(page.locator("#host [data-part=item][data-state=checked]")),
    labelsOf(held, field),
  ],
};

/** It has no native control, so its twin is a row of checkboxes. */
const toggleGroup = {
  kind: "toggle-group",
  isLabelled: true,
  settings: {
    // Without a name it is a row of buttons, and no field.
    isNamed: fc.constant(true),
    isRequired: fc.constant(false),
    isReadOnly: fc.constant(false),
    hasDirname: fc.constant(false),
  },
  field: fc.record({ values: valueSets, chosen: indexes }),
  options: (_, { name, form, disabled }) => ({
    "data-multiple": true,
    "data-name": name,
    "data-form": form,
    "data-disabled": disabled,
  }),
  nativeMarkup: boxes("checkbox"),
  markup: ({ values, chosen }) =>
    LABELS.map((label, at) =>
      tag("button", { type: "button", value: values[at], "aria-pressed": `${chosen.includes(at)}` }, label),
    ).join(""),
  reach: reaching("item"),
  schema: () => ({ type: "array", items: { type: "string" } }),
  gestures: { choose: onBoth(index, clickLabel) },
  shows: async (page, held, { field }) => [await textsOf(page.locator("#host [data-state=on]")), labelsOf(held, field)],
};

const selectField = (multiple) =>
  fc
    .record({
      multiple,
      values: valueSets,
      chosen: indexes,
      blank: perhaps("enabled", "enabled", "disabled"),
      isFirstDisabled: oneIn(6),
      isGrouped: oneIn(4),
      size: perhaps(undefined, undefined, 4),
    })
    .map((field) => ({
      ...field,
      chosen: field.chosen.slice(0, field.multiple ? 3 : 1),
      blank: field.multiple ? undefined : field.blank,
    }));

function select({ multiple, values, chosen, blank, isFirstDisabled, isGrouped, size }, common) {
  const isPrompt = blank === "disabled";
  const first = blank ? tag("option", { value: "", disabled: isPrompt, selected: isPrompt && !chosen.length }, "") : "";
  const options = LABELS.map((label, at) =>
    tag("option", { value: values[at], selected: chosen.includes(at), disabled: isFirstDisabled && !at }, label),
  );
  const listed = isGrouped ? tag("optgroup", { label: "Trees" }, options.join("")) : options.join("");
  return tag("select", { ...common, multiple, size }, first + listed);
}

/** Chooses an option, or in a multiple select turns it on or off. */
async function chooseNatively(page, at, { scene: { field, isDisabled }, held }) {
  if (isDisabled) return;
  const chosen = new Set(field.multiple ? labelsOf(held, field) : []);
  if (!chosen.delete(LABELS[at])) chosen.add(LABELS[at]);
  await page.locator(CONTROL).evaluate(
    (control, labels) => {
      for (const option of control.options) option.selected = labels.includes(option.label);
    },
    [...chosen],
  );
}

/** Clicks an item, after opening the list with the part that `opener` names. */
const clickItem =
  (opener, modifiers) =>
  async (page, at, { scene }) => {
    const item = page.locator("#host [data-part=item]:visible", { hasText: LABELS[at] });
    if (opener && !(await page.locator("#host [data-part=content][data-state=open]").count())) {
      await click(partOf(page, opener));
      await frames(page);
    }
    // In a tree and a cascade, a group is a branch that may be closed.
    const branch = page.locator("#host :is([data-part=branch-control],[data-part=item]):visible", { hasText: "Trees" });
    if (!(await item.count()) && (await branch.count())) {
      await click(branch);
      await frames(page);
    }
    if (await item.count()) await item.click({ force: true, modifiers: scene.field.multiple ? modifiers : [] });
  };

const scriptingOptions = {
  ...scripting(indexes),
  // A script that unselects all of a drop-down gets its first option, which a generated blank option may change.
  fits: ([chosen], { scene }) => scene.field.multiple || chosen.length > 0,
};

const choosing = (partwise) => ({
  argument: fc.integer({ min: 1, max: LABELS.length - 1 }),
  native: chooseNatively,
  partwise,
});

const list = (kind, { visible, choose, shown, multiple = oneIn(3), gestures }) => ({
  kind,
  field: selectField(multiple),
  markup: select,
  reach: reaching(visible),
  schema: ({ multiple }) => (multiple ? { type: "array", items: { type: "string" } } : { type: "string" }),
  gestures: { choose: choosing(choose), script: scriptingOptions, ...gestures },
  shows: async (page, held, { field }) =>
    // A disabled option is not posted, and only some kinds show it.
    [await shown(page, field), labelsOf(held, field)].map((labels) =>
      labels.filter((label) => !field.isFirstDisabled || label !== LABELS[0]),
    ),
});

const triggerText = (page) => textsOf(partOf(page, "trigger"));
const selectedItems = (page) => textsOf(page.locator("#host [data-part=item][aria-selected=true]"));
const reachInput = reaching("input");

const enteringLabel = (enter) => ({
  ...choosing(async (page, at) => (await reachInput(page)) && enter(page, LABELS[at])),
  fits: (_, { scene }) => !scene.field.multiple,
});

const combobox = list("combobox", {
  visible: "input",
  async choose(page, at, now) {
    // The text that is there would filter the list.
    if (!now.scene.field.multiple && (await reachInput(page))) await typeOver(page, LABELS[at][0]);
    await frames(page);
    await clickItem("trigger")(page, at, now);
    if (now.scene.field.multiple) await page.keyboard.press("Escape");
  },
  shown: async (page, { multiple }) =>
    multiple ? textsOf(partOf(page, "tags")) : labelsIn(await partOf(page, "input").inputValue()),
  gestures: { type: enteringLabel(typeOver), paste: enteringLabel(pasteOver) },
});

const shownTags = (page) => textsOf(partOf(page, "item-text"));

async function toggleTag(page, at) {
  const item = partOf(page, "item").filter({ hasText: LABELS[at] });
  const remove = item.locator("[data-part=item-delete-trigger]");
  if (await remove.isVisible()) await click(remove);
  else if (await reachInput(page)) await page.keyboard.type(`${LABELS[at]},`);
}

const tagLists = indexes.map((chosen) => chosen.map((at) => LABELS[at]).join(","));

const tagsInText = {
  kind: "tags-input",
  name: "tags-input around a text input",
  field: fc.record({ value: tagLists, maxlength: perhaps(undefined, 40), pattern: perhaps(undefined, "[^D]*") }),
  markup: input,
  reach: reachInput,
  gestures: {
    choose: {
      argument: index,
      partwise: toggleTag,
      native(page, at, { held: [text] }) {
        const tags = new Set(text ? text.split(",") : []);
        if (!tags.delete(LABELS[at])) tags.add(LABELS[at]);
        return fillControl(page, [...tags].join(","));
      },
    },
    script: scripting(tagLists),
  },
  shows: async (page, [text = ""]) => [await shownTags(page), labelsIn(text)],
};

const files = fc.uniqueArray(fc.constantFrom("a.txt", "résumé.txt", "empty.txt"), { minLength: 1, maxLength: 2 });

const fileUpload = {
  kind: "file-upload",
  field: fc.record({ type: fc.constant("file"), multiple: fc.boolean(), accept: perhaps(".txt", "text/*") }),
  markup: input,
  reach: (page) => focus(partOf(page, "trigger")),
  schema: ({ multiple }) => (multiple ? { type: "array", items: { type: "string" } } : { type: "string" }),
  gestures: {
    pick: {
      ...onBoth(files, (page, names, { scene }) =>
        page.locator(CONTROL).setInputFiles(
          names.slice(0, scene.field.multiple ? undefined : 1).map((name) => ({
            name,
            mimeType: "text/plain",
            buffer: Buffer.from(name === "empty.txt" ? "" : name),
          })),
        ),
      ),
      fits: (names, { scene, held }) => !scene.isDisabled && !names.some((name) => held.includes(name)),
    },
    script: scripting(fc.constant("")),
  },
  shows: async (page, held) => [await partOf(page, "item-name").allTextContents(), held],
};

export const choiceFields = [
  checkable("checkbox"),
  checkable("switch"),
  radioGroup,
  toggleGroup,
  list("select", { visible: "trigger", choose: clickItem("trigger"), shown: triggerText }),
  list("cascade-select", { visible: "trigger", choose: clickItem("trigger"), shown: triggerText }),
  list("listbox", { visible: "content", choose: clickItem(), shown: selectedItems }),
  list("tree-view", { visible: "item", choose: clickItem(undefined, ["Control"]), shown: selectedItems }),
  { ...combobox, name: "combobox around a select" },
  {
    ...list("tags-input", { visible: "input", choose: toggleTag, shown: shownTags, multiple: fc.constant(true) }),
    name: "tags-input around a select",
  },
  tagsInText,
  fileUpload,
];
