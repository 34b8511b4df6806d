/** The page around a field. Both twins get the same markup, and only one gets the script. */
import fc from "fast-check";
import { escapeHtml } from "../../../../scripts/server/http.mjs";

export const LOCALES = ["en", "en-GB", "en-IN", "de", "de-CH", "fr", "es", "pt-BR", "sv", "ru", "ja", "ar-EG", "fa"];

export const oneIn = (count) => fc.integer({ min: 1, max: count }).map((drawn) => drawn === 1);

/** One of the values, or half of the time none. */
export const perhaps = (...values) => fc.option(fc.constantFrom(...values), { freq: 2, nil: undefined });

export function tag(name, attributes = {}, inner = undefined) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => (value === true ? ` ${key}` : ` ${key}="${escapeHtml(value)}"`));
  return `<${name}${written.join("")}>${inner === undefined ? "" : `${inner}</${name}>`}`;
}

export const settings = {
  lang: fc.constantFrom(...LOCALES),
  form: fc.constantFrom("plain", "plain", "schema", "schema", "form-js"),
  isNamed: oneIn(8).map((isUnnamed) => !isUnnamed),
  isRequired: oneIn(3),
  isReadOnly: oneIn(8),
  isDisabled: oneIn(16),
  hasDirname: oneIn(5),
  /** The field stands outside its form, and names it in `form=`. */
  isOutside: oneIn(5),
  hasButton: oneIn(4).map((lacksIt) => !lacksIt),
  hasNeighbour: oneIn(3),
  /** Three others of its kind come first, so that it may wait without a machine. */
  isLate: oneIn(4),
  /** It comes with a page load, and not with a swap. */
  isLoaded: oneIn(10),
};

function schemaScript(subject, scene) {
  const properties = scene.isNamed ? { x: subject.schema?.(scene.field) ?? { type: "string" } } : {};
  // A ticked radio with an empty value is absent from the data, as the table of differences says.
  const required = scene.isNamed && scene.isRequired && !scene.field.values?.includes("") ? ["x"] : [];
  const schema = JSON.stringify({ type: "object", properties, required });
  return tag("script", { type: "application/json", "data-schema": "s" }, schema);
}

function hostOf(subject, scene, twin, id, common) {
  const control = (twin === "native" && subject.nativeMarkup) || subject.markup;
  const attributes = { id, class: `${subject.kind} ${subject.kind}-js`, ...subject.options?.(scene.field, common) };
  const label = subject.isLabelled ? "" : tag("label", { for: common.id }, "Field");
  return tag(subject.hostTag ?? "div", attributes, label + control(scene.field, common, scene));
}

export function bodyOf(subject, scene, twin) {
  const host = hostOf(subject, scene, twin, "host", {
    id: "x",
    name: scene.isNamed && "x",
    form: scene.isOutside && "f",
    required: scene.isRequired,
    readonly: scene.isReadOnly,
    disabled: scene.isDisabled,
    dirname: scene.hasDirname && "x-dir",
  });
  const others = [1, 2, 3].map((count) => hostOf(subject, scene, twin, `other-${count}`, { id: `x${count}` }));
  const form = {
    id: "f",
    action: "/sent",
    class: scene.form !== "plain" && "form form-js",
    "data-schema": scene.form === "schema" && "s",
  };
  // The buttons come first, where no popup covers them.
  const inner = [
    scene.hasButton && '<button id="send" name="go" value="1">Send</button>',
    '<button id="clear" type="reset">Reset</button>',
    scene.hasNeighbour && '<input name="note" value="n" aria-label="Note">',
    !scene.isOutside && host,
  ];
  const parts = [
    subject.scripts,
    scene.form === "schema" && schemaScript(subject, scene),
    scene.isLate && `<div hidden>${others.join("")}</div>`,
    tag("form", form, inner.filter(Boolean).join("")),
    scene.isOutside && host,
  ];
  return tag("main", { lang: scene.lang }, parts.filter(Boolean).join(""));
}
