/** Runs in the page. It renders the markup of `#view` as React elements, with every control controlled. */
import { createElement, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const PROP_NAMES = { class: "className", for: "htmlFor", maxlength: "maxLength", inputmode: "inputMode" };

function read({ type, checked, multiple, selectedOptions, value }) {
  if (type === "checkbox") return checked;
  return multiple ? Array.from(selectedOptions, (option) => option.value) : value;
}

function controlled({ name, type, value }, model, change) {
  const onChange = ({ target }) => change(name, read(target));
  if (type === "checkbox") return { checked: model[name], onChange };
  return type === "radio" ? { checked: model[name] === value, onChange } : { value: model[name], onChange };
}

function toReact(node, model, change) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const props = Object.fromEntries(
    Array.from(node.attributes, ({ name, value }) => [PROP_NAMES[name] ?? name, value || true]),
  );
  if (node.name) Object.assign(props, controlled(node, model, change));
  return createElement(node.localName, props, ...Array.from(node.childNodes, (each) => toReact(each, model, change)));
}

function App() {
  const [model, setModel] = useState(window.start);
  const merge = (values) => setModel((before) => ({ ...before, ...values }));
  window.setModel = (values) => flushSync(() => merge(values));
  return toReact(document.getElementById("view").content.firstElementChild, model, (name, value) => {
    window.log.push([name, value]);
    merge({ [name]: window.amend?.(value) ?? value });
  });
}

window.React = { createElement, createRoot, flushSync };
if (window.start) flushSync(() => createRoot(document.getElementById("app")).render(createElement(App)));
