import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { plainControl } from "../../families/entry/idle.js";
import { drawField, OBSERVED, SERVED } from "../../families/formatted/control.js";
import { FORMATTED_COMMANDS, formattedOptions } from "../../families/formatted/types.js";
import { maskedInputProps, maskFormat, maskIn } from "./format.js";
import type { MaskedInput } from "./types.js";

function idle(host: IdleHost<MaskedInput>): boolean {
  const native = plainControl(host, SERVED, ["mask", "unmask", "uppercase"]);
  if (!native || !maskIn(host)) return false;
  drawField(host, native, maskFormat(host).show(native.value), maskedInputProps(host));
  return true;
}

const declaration: IdleDeclaration<MaskedInput> = {
  options: {
    /** The shape of the code: `iban`, `card`, or patterns such as `999-aa` with `|` between them. @default none */
    mask: "text",
    /** Posts only the characters that fill the mask's places, without its separators. @default `false` */
    unmask: "boolean",
    /** Turns letters into capitals. @default `false` */
    uppercase: "boolean",
    ...formattedOptions,
  },
  observe: OBSERVED,
  commands: FORMATTED_COMMANDS,
  codeFirst: "run",
  idle,
};

export default declaration;
