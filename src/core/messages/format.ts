export type Arguments = Record<string, string | number | undefined>;

/** A text with `{arguments}`, or one for each plural category of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Messages = Record<string, Message>;

/** The text of a message for a count. */
export function chooseForm(message: Message, { count }: Arguments, locale: string): string {
  if (typeof message === "string") return message;
  return message[new Intl.PluralRules(locale).select(Number(count))] ?? message.other;
}

/** Fills in a message's arguments. One that is not given stays as it is written. */
export function interpolate(text: string, args: Arguments): string {
  return text.replace(
    /\{(\w+)\}/g,
    (all: string, name: string) => `${(Object.hasOwn(args, name) ? args[name] : all) ?? all}`,
  );
}
