/** Hosts with `data-name` and no control of their own. Each is played beside the control that it stands for. */
import fc from "fast-check";
import { choiceFields } from "./choice-fields.js";
import { tag } from "./markup.js";
import { numberFields } from "./number-fields.js";
import { textFields } from "./text-fields.js";

const subjectOf = (name) =>
  [...textFields, ...numberFields, ...choiceFields].find((subject) => (subject.name ?? subject.kind) === name);

/** `field` narrows what the server printed to what options can say, and `options` says it. */
function generated(name, { field, options, inner = () => "", without = [], settings }) {
  const subject = subjectOf(name);
  const gestures = Object.entries(subject.gestures).filter(([gesture]) => !["script", ...without].includes(gesture));
  return {
    ...subject,
    name: `${subject.kind} with data-name`,
    isLabelled: true,
    field: subject.field.map(field),
    settings: { ...subject.settings, isNamed: fc.constant(true), hasDirname: fc.constant(false), ...settings },
    options: (field, { id, name, form, required, readonly, disabled }) => ({
      "data-name": name,
      "data-form": form,
      "data-required": required,
      "data-readonly": readonly,
      "data-disabled": disabled,
      ...options(field, id),
    }),
    nativeMarkup: subject.markup,
    markup: (field, { id }) => inner(field, id),
    gestures: Object.fromEntries(gestures),
  };
}

const LABELS = ["Apple", "Birch", "Cedar", "Damson"];

const fromJson = (name, state = "value") =>
  generated(name, {
    settings: /listbox|tree/.test(name) && { isReadOnly: fc.constant(false) },
    // With nothing chosen it posts nothing, as a select with a disabled prompt does.
    field: (field) => ({
      ...field,
      blank: field.multiple ? undefined : "disabled",
      isFirstDisabled: false,
      size: undefined,
    }),
    options: ({ multiple, values, chosen }, id) => ({
      "data-json": `${id}-items`,
      "data-aria-label": "Field",
      ...(state === "value" ? { "data-multiple": multiple } : { "data-selection-mode": multiple && "multiple" }),
      [`data-default-${state}`]: JSON.stringify(chosen.map((at) => values[at] ?? LABELS[at])),
    }),
    inner: ({ values }, id) =>
      tag(
        "script",
        { type: "application/json", id: `${id}-items` },
        JSON.stringify(LABELS.map((name, at) => ({ id: values[at] ?? name, name }))),
      ),
  });

const withValue = ({ value }) => ({ "data-default-value": value });

export const generatedFields = [
  fromJson("select"),
  fromJson("listbox"),
  fromJson("cascade-select"),
  fromJson("combobox around a select"),
  fromJson("tree-view", "selected-value"),
  generated("slider", {
    field: ({ type, value }) => ({ type, value: value === "7" ? "7" : "40" }),
    options: withValue,
  }),
  generated("tags-input around a select", {
    field: ({ multiple, chosen }) => ({ multiple, chosen, values: LABELS }),
    options: ({ chosen }) => withValue({ value: chosen.map((at) => LABELS[at]).join() }),
  }),
  generated("pin-input", {
    field: ({ value }) => ({ value, maxlength: 4 }),
    options: (field) => ({ ...withValue(field), "data-count": 4 }),
  }),
  generated("number-input around a number input", {
    field: ({ type, value, min, max }) => ({ type, value: value && `${Number(value) % 1e6}`, min, max, step: "any" }),
    options: (field) => ({ ...withValue(field), "data-min": field.min, "data-max": field.max }),
    without: ["step"],
  }),
];
