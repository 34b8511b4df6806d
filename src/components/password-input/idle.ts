import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { plainControl } from "../../families/entry/idle.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensureTrigger, INPUT, type PasswordInput } from "./parts.js";

function idle(host: IdleHost<PasswordInput>): boolean {
  const input = plainControl(host, INPUT, ["autoComplete"]);
  if (!input) return false;
  host.draw("root", host.element);
  host.draw("input", input, {
    type: "password",
    autoComplete: host.options.autoComplete ?? authored(input, "autocomplete") ?? "current-password",
    autoCapitalize: "off",
    spellCheck: false,
    dir: undefined,
    "data-state": "hidden",
  });
  host.draw("visibility-trigger", ensureTrigger(host, input), {
    type: "button",
    dir: undefined,
    "data-state": "hidden",
    "aria-label": translate(host, "password-input.show"),
    "aria-controls": input.id || undefined,
  });
  return true;
}

const declaration: IdleDeclaration<PasswordInput> = {
  options: {
    visible: "boolean",
    defaultVisible: "boolean",
    ...fieldOptions,
    autoComplete: ["current-password", "new-password"],
    ignorePasswordManagers: "boolean",
    translations: "script",
    onVisibilityChange: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: ["visible", "setVisible", "toggleVisible", "value", "setValue", "focus", "disabled", "invalid"],
  codeFirst: "fetched",
  idle,
};

export default declaration;
