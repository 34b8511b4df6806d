import type * as zag from "@zag-js/tags-input";
import type { Host, Types } from "../../core/declaration.js";

export interface TagsInputProps extends zag.Props {
  pattern?: RegExp;
}

export type Translations = zag.Props["translations"] & { tagsRepeated(tags: string[]): string };

export type TagsInput = Types<TagsInputProps, zag.Api, { index: number }, zag.Service>;
export type TagsHost = Host<TagsInput>;
