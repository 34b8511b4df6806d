/**
 * Each intended difference between a field and its native control. The manual prints `kinds`, `native` and `partwise`.
 * The rest tells the twin test what to expect instead:
 *
 * - `when(scene, subject)` limits a row to some pages, and `nativeSettings` changes the native twin of those;
 * - `rewrite(action, { scene, held })` gives other actions for the twins, where `null` is none;
 * - `level(entries, actions)` takes the difference out of what either twin has posted.
 */
const changing = (change) => (entries) => entries.map(([name, value]) => [name, name === "x" ? change(value) : value]);

const FORM_ACTIONS = ["send", "requestSubmit", "enter", "leave", "reset", "back", "script"];

export const differences = [
  {
    kinds: [
      "listbox",
      "tree-view",
      "select",
      "cascade-select",
      "toggle-group",
      "editable",
      "signature-pad",
      "file-upload",
    ],
    native: "Enter sends the form from an input, a checkbox or a list box.",
    partwise: "Enter opens, chooses, presses or saves, and does not send the form.",
    rewrite: ([name]) => name === "enter" && { native: null, partwise: null },
  },
  {
    kinds: ["combobox", "tags-input", "color-picker"],
    native: "Enter opens a drop-down or a colour input.",
    partwise: "The field has a text input, and Enter there sends the form as it does in any other.",
    when: ({ field }) => "multiple" in field || field.type === "color",
    rewrite([name], { scene }) {
      const sends = !scene.isDisabled && (scene.hasButton || !scene.hasNeighbour);
      return name === "enter" && { native: sends ? ["send"] : null };
    },
  },
  {
    kinds: ["number-input"],
    native: "In Chromium, Back empties a number input that held no number.",
    partwise: "The text comes back, and is still refused.",
    when: ({ actions }) => actions.some(([name]) => name === "garble"),
    rewrite: ([name]) => name === "back" && { native: null, partwise: null },
  },
  {
    kinds: ["date-picker"],
    native: "In Chromium, Enter in a date input does not send a form that has no submit button.",
    partwise: "It does where the date is the form's only field, as in a text input.",
    when: ({ hasButton, hasNeighbour, isDisabled }, { hasLoneDateInput = false }) =>
      hasLoneDateInput && !hasButton && !hasNeighbour && !isDisabled,
    rewrite: ([name]) => name === "enter" && { native: ["send"] },
  },
  {
    kinds: ["time-picker"],
    native: "In Chromium, Enter in a time input does not send a form that has no submit button.",
    partwise: "It does where the time is the form's only field, as in a text input.",
    when: ({ hasButton, hasNeighbour, isDisabled }) => !hasButton && !hasNeighbour && !isDisabled,
    rewrite: ([name]) => name === "enter" && { native: ["send"] },
  },
  {
    kinds: [
      ...["checkbox", "switch", "radio-group", "slider", "angle-slider", "color-picker"],
      ...["select", "combobox", "cascade-select", "tags-input"],
    ],
    native: "`readonly` does nothing on a checkbox, radio, select, range or colour input.",
    partwise: "The visitor cannot change the field, so `required` does not hold the form either.",
    when: ({ isReadOnly }) => isReadOnly,
    nativeSettings: { isRequired: false },
    rewrite: ([name]) => !FORM_ACTIONS.includes(name) && { native: null },
  },
  {
    kinds: ["tags-input", "toggle-group"],
    native: "Several choices are posted in the order of the markup.",
    partwise: "They are posted in the order in which the visitor chose them.",
    level: (entries) => entries.toSorted(),
  },
  {
    kinds: ["cascade-select", "tree-view"],
    native: "Several choices are posted in the order of the markup.",
    partwise: "A host with `data-name` posts them in the order in which they were chosen.",
    when: (_, { nativeMarkup }) => !!nativeMarkup,
    level: (entries) => entries.toSorted(),
  },
  {
    kinds: ["select", "combobox", "listbox", "cascade-select", "tree-view", "tags-input"],
    native: "In Chromium, Back gives a multiple select that was emptied the server's choices again.",
    partwise: "It may stay empty, as it was left.",
    when: ({ field }) => field.multiple,
    rewrite: ([name], { held }) => name === "back" && !held.length && { native: null, partwise: null },
  },
  {
    kinds: ["cascade-select"],
    native: "A select posts the value of the option.",
    partwise: "A host with `data-name` posts the path of ids, in which an id's own `/` is written `%2F`.",
    when: (_, { nativeMarkup }) => !!nativeMarkup,
    level: changing(decodeURIComponent),
  },
  {
    kinds: ["file-upload"],
    native: "Each pick replaces the files of an input with `multiple`.",
    partwise: "A pick adds to the list, where each file has a button that removes it.",
    when: ({ field }) => field.multiple,
    rewrite: ([name, files], { held }) => name === "pick" && { native: [name, [...held, ...files]] },
  },
  {
    kinds: ["number-input"],
    native: "An edit in the middle of `1234,50` keeps the zero at the end.",
    partwise: "The field shows `1.234,5`, and an edit posts the digits that it shows.",
    when: ({ field, actions }) => /,\d*0$/.test(field.value ?? "") && actions.some(([name]) => name === "edit"),
    level: changing((text) => text.replace(/(,\d*[1-9])0+$/, "$1")),
  },
  {
    kinds: ["number-input"],
    native: "Entering `1200` over `1200.00` posts `1200`.",
    partwise: "The number has not changed, so the server's text is posted.",
    when: ({ field }) => /\.0+$/.test(field.value ?? ""),
    level: (entries, actions) =>
      actions.some(([name]) => /type|paste|edit/.test(name))
        ? changing((text) => text.replace(/\.0+$/, ""))(entries)
        : entries,
  },
  {
    kinds: ["combobox"],
    native: "A text input posts the spaces around its text.",
    partwise: "Spaces around an edited text are dropped.",
    level: (entries, actions) => (actions.length > 1 ? changing((text) => text.trim())(entries) : entries),
  },
  {
    kinds: ["masked-input"],
    native: "A text input posts what was typed, whatever it is.",
    partwise:
      "An edited text is posted with the mask's separators, or with none under `data-unmask`. One that does not fill the mask stops the submit.",
  },
  {
    kinds: ["phone-input"],
    native: "A telephone input posts what was typed, whatever it is.",
    partwise: "An edited number is posted as `+442079460958`. A text that is no telephone number stops the submit.",
  },
  {
    kinds: ["masked-input", "phone-input"],
    native: "Entering the server's value again, in another spelling, posts that spelling.",
    partwise: "The field shows the same text as at the start, so the server's text is posted.",
    when: ({ field }) => /^(DE\d{20}|\d{6}|\+.* .*)$/.test(field.value ?? ""),
    level: (entries, actions) =>
      actions.some(([name]) => /type|paste|edit|script/.test(name))
        ? changing((text) => text.replace(/[- ]/g, ""))(entries)
        : entries,
  },
  {
    kinds: ["form"],
    native: "Spaces alone satisfy `required`, and a text input posts what was typed.",
    partwise:
      "Spaces alone count as nothing. Under a schema, a typed date, a currency sign and stray spaces are rewritten in the field before it is posted.",
  },
  {
    kinds: ["select", "combobox", "listbox", "cascade-select", "tree-view"],
    native: "In a select with a `size`, an option with an empty value satisfies `required`.",
    partwise: "In a `form-js` form it does not, as in a drop-down.",
    when: ({ form, isRequired, field }) => form !== "plain" && isRequired && !!field.size && !!field.blank,
    rewrite: ([name]) => name === "script" && { native: null, partwise: null },
  },
  {
    kinds: ["form"],
    native: "A ticked radio button with an empty value satisfies `required`.",
    partwise: "It satisfies the attribute, and not a schema's `required`, since the data then has no value.",
  },
];
