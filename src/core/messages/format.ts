export type Arguments = Record<string, string | number | undefined>;

/** A text with `{arguments}`, or one for each plural category of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Messages = Record<string, Message>;

const PLURAL_CATEGORY = /^(zero|one|two|few|many|other)$/;

/** The text of a message for a count. `zero` serves 0 in every language. */
export function chooseForm(message: Message, { count }: Arguments, locale: string): string {
  if (typeof message === "string") return message;
  if (Number(count) === 0 && message.zero) return message.zero;
  try {
    return message[new Intl.PluralRules(locale).select(Number(count))] ?? message.other;
  } catch {
    // A page may file messages under a tag that is no locale.
    return message.other;
  }
}

/** Fills in a message's arguments. One that is not given stays as it is written. */
export function interpolate(text: string, args: Arguments, encode: (value: string) => string = String): string {
  return text.replace(/\{(\w+)\}/g, (all: string, name: string) =>
    Object.hasOwn(args, name) && args[name] != null ? encode(`${args[name]}`) : all,
  );
}

/** Gives nested messages dotted keys. */
export function flatten(nested: object, prefix = "", flat: Messages = Object.create(null)): Messages {
  for (const [key, value] of Object.entries(nested)) {
    if (typeof value === "string") flat[prefix + key] = value;
    else if (value && typeof value === "object") {
      const isPlural = ([form, text]: [string, unknown]): boolean =>
        PLURAL_CATEGORY.test(form) && typeof text === "string";
      if (value.other && Object.entries(value).every(isPlural)) flat[prefix + key] = value;
      flatten(value, `${prefix}${key}.`, flat);
    }
  }
  return flat;
}
