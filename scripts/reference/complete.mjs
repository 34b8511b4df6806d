/** Joins the declarations with what the compiler knows, and finds what the reference still lacks. */
import { readSignatures } from "./signatures.mjs";

/** Adds each event's `detail`, what each script prop `takes`, and the `members` of the API. `live` is what running hosts have. */
export function withSignatures(declarations, live = {}) {
  const { details, commands, props } = readSignatures(declarations);
  return declarations.map((kind) => {
    const names = new Set([...kind.commandNotes.keys(), ...Object.values(live[kind.name] ?? {}).flat()]);
    return {
      ...kind,
      events: kind.events.map((event) => ({ ...event, detail: details[event.name] })),
      scriptOptions: kind.scriptOptions.map((option) => ({ ...option, takes: props[kind.name][option.prop] })),
      members: [...names].map((prop) => ({ prop, ...kind.commandNotes.get(prop), ...commands[kind.name][prop] })),
    };
  });
}

/** One sentence for each description, default or type that is missing. */
export function gapsIn(declarations) {
  return declarations.flatMap(({ name, options, scriptOptions, parts, events, members }) => {
    const lacking = (entries, sort, needs) =>
      entries.flatMap((entry) =>
        Object.entries({ description: entry.text, ...needs(entry) }).flatMap(([what, isThere]) =>
          isThere ? [] : `${name}: the ${sort} ${entry.prop} has no ${what}. See docs/describing-a-kind.md.`,
        ),
      );
    const hasDefault = (option) => ({ default: option.default });
    return [
      ...lacking([...options, ...scriptOptions], "option", hasDefault),
      ...parts.flatMap((part) => lacking(part.options, `${part.name} part's option`, hasDefault)),
      ...lacking(events, "event", ({ detail }) => ({ "typed detail": detail && detail !== "unknown" })),
      ...lacking(members, "command", ({ gives }) => ({ signature: gives !== undefined })),
    ];
  });
}
