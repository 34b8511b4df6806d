/** Speaks the changes of the tags, and the tag that is highlighted. Zag's log repeats some and leaves others out. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { about } from "../../families/collection/news.js";
import { spokenTags } from "../../families/collection/spoken-tags.js";
import { choicesOf } from "./choices.js";
import type { TagsHost, TagsInput, Translations } from "./types.js";

export function speech(host: TagsHost): Hooks<TagsInput> {
  const texts = (): Required<NonNullable<Translations>> => host.prop("translations") as never;
  const changes = spokenTags(host, {
    applies: () => true,
    labelOf: (tag: string) => choicesOf(host).labelOf(tag),
    added: (tags: string[]) => texts().tagsPasted(tags),
    removed: (tags: string[]) =>
      tags.length > 1 && host.api.empty
        ? about(host.first("input"), texts().noTagsSelected)
        : tags.map(texts().tagDeleted).join(". "),
  });
  let spoken = "";

  function highlightText(): string {
    const { value, getItemState } = host.api;
    const index = value.findIndex((tag: string, index: number) => getItemState({ index, value: tag }).highlighted);
    if (index < 0) return "";
    const position = translate(host, "carousel.position", { index: index + 1, total: value.length });
    return `${texts().tagSelected(value[index] as string)}, ${position}`;
  }

  return {
    ...changes,
    rendered(): void {
      changes.rendered?.();
      const text = highlightText();
      if (text && text !== spoken) announce(host.element, text, host);
      spoken = text;
    },
  };
}
