// @vitest-environment node
import { expect, test } from "vitest";
import { parseKeys, strokesOf } from "../../src/families/shortcuts/keys.ts";

test.each([
  ["Mod+K", [["ctrl k"]]],
  ["shift+cmd+Up ,  g  o", [["shift meta arrowup"], ["g", "o"]]],
  ["mod+,,comma,ctrl++", [["ctrl ,"], [","], ["ctrl +"]]],
  ["?, F2, ж", [["?"], ["f2"], ["ж"]]],
])("%s is read", (text, keys) => expect(parseKeys(text, false)).toEqual(keys));

test.each(["", "ctrl-k", "mod + k", "mod+", "shift", "hyper+k", "go", "tab", "a,", "f13", "constructor"])(
  "%j is refused",
  (text) => expect(parseKeys(text, false)).toBeUndefined(),
);

/** A press is the character, the key's place and the modifiers, as browsers report them. */
function fires(keys, press, apple) {
  const [key, code, ...held] = press.split(" ");
  const flags = Object.fromEntries(["ctrl", "alt", "shift", "meta"].map((name) => [`${name}Key`, held.includes(name)]));
  const event = { key, code, ...flags, getModifierState: (name) => held.includes(name) };
  return strokesOf(event, apple).includes(parseKeys(keys, apple)[0][0]);
}

test.each([
  ["German", "/", "/ Digit7 shift", true],
  ["German", "z", "y KeyZ", false],
  ["German", "@", "@ KeyQ ctrl alt AltGraph", true],
  ["German", "@", "@ KeyQ AltGraph", true],
  ["German", "ctrl+alt+q", "@ KeyQ ctrl alt", false],
  ["Polish", "ctrl+alt+s", "ś KeyS ctrl alt AltGraph", false],
  ["Polish", "s", "ś KeyS AltGraph", false],
  ["French", "1", "1 Digit1 shift", true],
  ["French", "1", "& Digit1", false],
  ["French", "mod+1", "& Digit1 ctrl", true],
  ["Russian", "mod+k", "л KeyK ctrl", true],
  ["Russian", "ctrl+alt+k", "л KeyK ctrl alt", true],
  ["Russian", "shift+k", "Л KeyK shift", true],
  ["Dvorak", "mod+k", "t KeyK ctrl", false],
  ["US", "?", "? Slash shift", true],
  ["US", "/", "? Slash shift", false],
  ["US", "/", "/ Slash alt", false],
  ["US", "n", "N KeyN shift", false],
  ["US with Caps Lock", "n", "N KeyN", true],
  ["US", "shift+1", "! Digit1 shift", true],
  ["Mac", "mod+k", "k KeyK meta", true],
  ["Mac", "mod+k", "k KeyK ctrl", false],
  ["Mac", "alt+n", "Dead KeyN alt", true],
  ["Mac", "alt+s", "ß KeyS alt AltGraph", true],
  ["Mac, German", "@", "@ KeyL alt", true],
])("%s: %s by %s is %s", (layout, keys, press, expected) => {
  expect(fires(keys, press, layout.startsWith("Mac"))).toBe(expected);
});
