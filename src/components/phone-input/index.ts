import { keepInside } from "../../core/behaviours/field/inner-events.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { NATIVE } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { Entry } from "../../families/formatted/entry.js";
import { formatted } from "../../families/formatted/kind.js";
import { publish } from "../../families/formatted/typing.js";
import { ensureCountryParts, newChoice, selectProps, showCountry, textProps } from "./country-select.js";
import { defaultCountry, PHONE_INPUT, PhoneFormat, refusesE164 } from "./format.js";
import idle from "./idle.js";
import type { PhoneHost, PhoneInput } from "./types.js";

const formatOf = perHost((host: PhoneHost) => new PhoneFormat(host));
const entryOf = perHost((host: PhoneHost) => new Entry(formatOf(host)));

function countries(host: PhoneHost): Hooks<PhoneInput> {
  const [format, entry] = [formatOf(host), entryOf(host)];

  function takeChoice(country = newChoice(host.first("country-select"))): void {
    if (!country) return;
    const before = entry.value;
    entry.forgetPrinted();
    entry.fill(format.choose(country, entry.text));
    publish(host, entry);
    if (entry.value !== before) host.emit("value-commit", { value: entry.value });
  }

  function onChoice(event: Event): void {
    keepInside(event);
    takeChoice();
  }

  return {
    prepare(): void {
      if (!host.running && refusesE164(host, host.find(NATIVE)[0] as HTMLInputElement)) {
        throw new Error("the input's pattern or maxlength takes only national numbers; expected room for +12015550123");
      }
      ensureCountryParts(host);
    },
    started(): void {
      const country = newChoice(host.first("country-select"));
      // After the first render, so that the page hears of it as a change.
      if (country) queueMicrotask(() => takeChoice(country));
    },
    api: () => ({ country: format.countryOf(entry.text) }),
    part({ name }: Part<PhoneInput>, props: PartProps): void {
      if (name === "country-text") Object.assign(props, textProps(host.api.country));
      if (name !== "country-select") return;
      const disabled = !!host.prop("disabled") || !!host.prop("readOnly");
      Object.assign(props, selectProps(host), { disabled, onInput: onChoice, onchange: onChoice });
    },
    rendered: () => showCountry(host.first("country-select"), host.api.country),
  };
}

const shared = formatted<PhoneInput>({
  entryOf,
  settings: (host: PhoneHost) => `${defaultCountry(host)}`,
  input: () => PHONE_INPUT,
  replacing: (host: PhoneHost) => formatOf(host).forget(),
});

export default component<PhoneInput>({
  ...idle,
  ...shared,
  parts: { ...shared.parts, "country-select": { anonymous: true }, "country-text": { anonymous: true } },
  use: [...shared.use, countries],
});
