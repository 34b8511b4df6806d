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
    /** Shows or hides the password. This applies at the start, and whenever you change it. @default none */
    visible: "boolean",
    /** Starts with the password showing. */
    defaultVisible: "boolean",
    ...fieldOptions,
    /**
     * Tells password managers whether to fill in a saved password or to offer a new one.
     * @default the native input's, else `current-password`
     */
    autoComplete: ["current-password", "new-password"],
    /** Asks the common password managers to leave the input alone. */
    ignorePasswordManagers: "boolean",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The password has been shown or hidden. */
    onVisibilityChange: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: [
    /** Whether the password shows. */
    "visible",
    /** Shows or hides the password. */
    "setVisible",
    /** Shows the password, or hides it if it shows. */
    "toggleVisible",
    /** The password. */
    "value",
    /** Sets the password. */
    "setValue",
    /** Moves the focus to the input. */
    "focus",
    /** Whether the field is disabled. */
    "disabled",
    /** Whether the field is marked as invalid. */
    "invalid",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
