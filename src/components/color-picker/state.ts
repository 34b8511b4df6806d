/** What the field holds beside the machine's colour, which can be neither missing nor unreadable. */
import { perHost } from "../../families/entry/per-host.js";
import type { ColorHost } from "./types.js";

/** Text in a channel's input that is not taken yet, or was refused. */
export interface Draft {
  channel: string;
  text: string;
}

export interface ColorState {
  /** Whether a text input holds no colour. The machine's is then neither shown nor posted. */
  isBlank: boolean;
  draft?: Draft;
  isTyping: boolean;
}

/** The prop through which the machine gets its host's state. */
export const STATE = "state";

export const stateOf = perHost((_: ColorHost): ColorState => ({ isBlank: false, isTyping: false }));
