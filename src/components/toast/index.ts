import * as zag from "@zag-js/toast";
import { notNegative, positive } from "../../core/behaviours/numbers.js";
import type { PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { clearance } from "./clearance.js";
import { machine } from "./machine.js";
import { region } from "./region.js";
import { sources } from "./sources.js";
import { toasts } from "./toasts.js";
import type { Toaster } from "./types.js";

/** A generated part of one toast. `toasts` gives it the props of that toast's machine. */
const piece: PartDeclaration<Toaster> = { of: ["root"] };

/**
 * @command getCount Gives the number of toasts.
 * @command getToasts Gives the toasts.
 * @command subscribe Calls back with the toasts whenever they change, and returns the function that stops it.
 * @command create Shows a toast. It takes a title, a toast's options or a list of either, and returns the id of the
 *   last toast.
 * @command update Changes the options of a toast.
 * @command remove Removes a toast at once, or without an id all of them.
 * @command dismiss Dismisses a toast with its exit animation, or without an id all of them.
 * @command error Shows a toast of the type `error`, and returns its id.
 * @command success Shows a toast of the type `success`, and returns its id.
 * @command info Shows a toast of the type `info`, and returns its id.
 * @command warning Shows a toast of the type `warning`, and returns its id.
 * @command loading Shows a toast of the type `loading`, and returns its id.
 * @command getVisibleToasts Gives the toasts that show.
 * @command promise Shows the toast in `options.loading` until a promise settles, and then that in `success` or
 *   `error`.
 * @command pause Stops the clock of a toast, or without an id those of all.
 * @command resume Restarts the clock of a toast, or without an id those of all.
 * @command isVisible Tells whether a toast shows.
 * @command isDismissed Tells whether a toast has been dismissed.
 * @command expand Spreads out toasts that overlap.
 * @command collapse Piles overlapping toasts up again.
 * @command subscribeLayout Calls back when `expand` or `collapse` is called, and returns the function that stops it.
 */
export default component<Toaster>({
  machine,
  connect: zag.group.connect,
  options: {
    /** The corner or edge of the window at which the toasts show. @default `bottom-end` */
    placement: ["top-start", "top", "top-end", "bottom-start", "bottom", "bottom-end"],
    /** The most toasts that show at once. Further ones wait for room. @default `24` */
    max: positive,
    /** The gap between toasts, in pixels. @default `16` */
    gap: notNegative,
    /** The distance between the toasts and the edges of the window. @default `1rem` */
    offsets: {
      type: "string",
      parse: (text: string) => [text, `${text}px`].find((each) => each !== "0" && CSS.supports("top", each)),
      expected: "a CSS length",
    },
    /** Piles the toasts on each other until the pointer or the focus is on them. @default `false` */
    overlap: "boolean",
    /**
     * For how many milliseconds a toast shows, unless it has a duration of its own. 0 keeps it until it is dismissed.
     * @default `5000`, or `2000` for a success
     */
    duration: notNegative,
    /** For how many milliseconds a dismissed toast stays in the page, for its exit animation. @default `200` */
    removeDelay: notNegative,
    /** The keys that move the focus to the toasts, as modifiers and a key's `code`. @default `altKey,KeyT` */
    hotkey: "list",
    /** Stops the toasts' clocks while the tab is hidden. @default `true` */
    pauseOnPageIdle: "boolean",
    /** Names the region of toasts for screen readers. @default a message in the page's language */
    label: "text",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** A toast has appeared, has begun to leave, or has gone. */
    onStatusChange: "event",
    /** The visitor has pressed a toast's action button. */
    onAction: "event",
  },
  parts: {
    group: { anonymous: true, props: (api: zag.GroupApi) => api.getGroupProps() },
    flash: {},
    root: { options: {} },
    content: piece,
    title: piece,
    description: piece,
    "action-trigger": piece,
    "close-trigger": { ...piece, anonymous: true },
    progressbar: piece,
    "ghost-before": piece,
    "ghost-after": piece,
  },
  use: [region, toasts, sources, clearance],
});
