import * as checkbox from "@zag-js/checkbox";
import { spreadProps } from "@zag-js/vanilla";
import { startAll } from "./plain-zag.js";

function propsOf(host) {
  const { name, checked } = host.querySelector("input");
  return { name, defaultChecked: checked };
}

startAll(".checkbox-js", checkbox, propsOf, (api, spread, host) => {
  spreadProps(host, api.getRootProps());
  spreadProps(host.querySelector("input"), api.getHiddenInputProps());
  spread("control", () => api.getControlProps());
  spread("label", () => api.getLabelProps());
});
