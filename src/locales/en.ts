import type { Messages } from "../core/messages/format.js";
import forms from "./en/forms.js";
import inputs from "./en/inputs.js";
import lists from "./en/lists.js";
import overlays from "./en/overlays.js";

const messages = { ...forms, ...lists, ...inputs, ...overlays } satisfies Messages;

/** Every language has every key. */
export type Catalogue = Record<keyof typeof messages, Messages[string]>;

export default messages;
