import * as zag from "@zag-js/avatar";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { isGenerated } from "../core/runtime/generate.js";
import { amend } from "../core/runtime/machine.js";

interface AvatarProps extends zag.Props {
  name?: string;
}

type Avatar = Types<AvatarProps, zag.Api, object, zag.Service>;

/** The first letters of the first and last words. */
function initialsOf(name: string): string {
  const letters = name.split(/\s+/).flatMap((word: string) => word.match(/[\p{L}\p{N}]\p{M}*/u) ?? []);
  return (letters.length > 1 ? `${letters[0]}${letters.at(-1)}` : letters.join("")).toUpperCase();
}

function picture(host: Host<Avatar>): Hooks<Avatar> {
  const image = (): HTMLImageElement | undefined => host.first("image") as HTMLImageElement | undefined;
  let known: HTMLImageElement | undefined;

  /** Zag watches only the image that it started with. */
  function followImage(): void {
    const current = image();
    if (current === known) return;
    known = current;
    if (current && !current.complete) host.service.send({ type: "src.change" });
    else if (current?.naturalWidth) host.api.setLoaded();
    else host.api.setError();
    host.restartEffects();
  }

  return {
    prepare(): void {
      host.ensure("image", { adopt: "img" });
      host.ensure("fallback", { tag: "span" });
    },
    started(): void {
      known = image();
    },
    refreshed: followImage,
    part({ name, element }: Part<Avatar>, props: PartProps): void {
      if (name === "image" && image()?.loading === "lazy" && host.service.state.matches("loading")) {
        // A lazy image that is hidden never loads.
        Object.assign(props, { hidden: false, style: { position: "absolute", visibility: "hidden" } });
      }
      if (name !== "fallback") return;
      const label = host.options.name ?? image()?.alt ?? "";
      if (isGenerated(element)) props.children = initialsOf(label);
      // An empty `alt` says that the picture is decoration.
      if (image()?.getAttribute("alt") === "") props["aria-hidden"] = true;
      else if (label) Object.assign(props, { role: "img", "aria-label": label });
    },
  };
}

/**
 * @command setSrc Gives the image another URL.
 * @command setLoaded Shows the image, as if it had loaded.
 * @command setError Shows the fallback, as if the image had failed.
 * @command loaded Whether the image has loaded.
 */
export default component<Avatar>({
  machine: amend(zag.machine, { trackImageRemoval: null }),
  connect: zag.connect,
  options: {
    /** Whose picture it is. A generated fallback shows the initials of this name. @default the image's `alt` */
    name: "text",
    /** The image has loaded, or has failed to load. */
    onStatusChange: "event",
  },
  parts: { root: { anonymous: true }, image: { anonymous: true }, fallback: { anonymous: true } },
  observe: ["alt"],
  use: [picture],
});
