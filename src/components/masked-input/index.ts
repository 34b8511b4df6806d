import type { Hooks } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { perHost } from "../../families/entry/per-host.js";
import { Entry } from "../../families/formatted/entry.js";
import { formatted } from "../../families/formatted/kind.js";
import { maskedInputProps, maskFormat, maskIn } from "./format.js";
import idle from "./idle.js";
import { isCard } from "./masks.js";
import type { MaskedHost, MaskedInput } from "./types.js";

/** Without a mask at the start, the control stays native. One that loses its mask later takes any text. */
function checkMask(host: MaskedHost): Hooks<MaskedInput> {
  return {
    prepare(): void {
      if (maskIn(host)) return;
      const { mask } = host.options;
      const found = mask === undefined ? "it has no data-mask" : `data-mask is "${mask.slice(0, 80)}"`;
      const problem = `${found}; expected iban, card, or a pattern with 9 for a digit, a for a letter and * for either`;
      if (!host.running) throw new Error(problem);
      host.report(problem);
    },
  };
}

const shared = formatted<MaskedInput>({
  entryOf: perHost((host: MaskedHost) => new Entry(maskFormat(host))),
  settings: ({ options }: MaskedHost) => `${options.mask} ${options.unmask} ${options.uppercase}`,
  input: maskedInputProps,
  isSecret: (host: MaskedHost) => isCard(maskIn(host)),
});

export default component<MaskedInput>({ ...idle, ...shared, use: [checkMask, ...shared.use] });
