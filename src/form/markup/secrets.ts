/** Tells the fields whose text must be neither stored nor tidied. */
import type { Control } from "./dom.js";

const SECRET_INPUT =
  "[type=password i],[autocomplete*=password i],[autocomplete*=one-time-code i],[autocomplete*=cc-number i],[autocomplete*=cc-csc i],[autocomplete*=cc-exp i]";
const SECRET_HOST = ".password-input-js,.masked-input-js[data-mask=card i],.pin-input-js:is([data-mask],[data-otp])";
/** A page's own button may have shown a password before the form saw its type. */
const SECRET_NAME =
  /passw|secret(?!ar)|api.?key|pass_?(phrase|code)|card.?n(um|o\b)|(^|[^a-z])(pwd|t?otp|cvc|cvv|csc)([^a-z]|$)/i;

export function isSecret(control: Control, host?: Element | null): boolean {
  const isText = !/checkbox|radio|select/.test(control.type);
  if (control.matches(SECRET_INPUT) || (isText && SECRET_NAME.test(control.getAttribute("name") ?? ""))) return true;
  return !!control.closest(SECRET_HOST) || (!!host?.matches(".pin-input-js") && !!host.querySelector(SECRET_INPUT));
}
