/**
 * Cuts the calls to Zag code that cannot run under Partwise, so that tree shaking drops it from the chunks that every
 * menu page loads. Zag's version is pinned, and a pattern that stops matching fails the build.
 */
const TRIMS = [
  // The menu clicks its links itself.
  ["menu/dist/menu.machine.mjs", /clickIfLink\(details.*\);/g, ""],
  // It also places its submenus and returns the focus itself, so nothing reads what Zag keeps for those.
  ["menu/dist/menu.machine.mjs", /positioningOverride: \{\},?|\.\.\.refs\.get\("positioningOverride"\)/g, ""],
  ["menu/dist/menu.machine.mjs", /(let )?restoreFocus = .*|, restoreFocus(?= \})/g, ""],
  // The date picker brings its own format, parser, placeholder, labels and handlers for typing.
  ["date-picker/dist/date-picker.machine.mjs", /^ {6}(format|parse)\(.*\{$[\s\S]*?^ {6}\},/gm, ""],
  ["date-picker/dist/date-picker.connect.mjs", / \|\| getInputPlaceholder\(.*\)|const separator = .*/g, ""],
  ["date-picker/dist/date-picker.connect.mjs", /^ {8}onBeforeInput\([\s\S]*?^ {8}\},/gm, ""],
  ["date-picker/dist/date-picker.connect.mjs", /^ {8}onBlur\([\s\S]*?(?=^ {6}\}\);)/gm, ""],
  [
    "date-picker/dist/date-picker.utils.mjs",
    /(?<=var defaultTranslations = )\{[\s\S]*?^\};/gm,
    '{ presetTrigger: (dates) => dates.join(" - ") };',
  ],
  // Nothing asks for a 12-hour clock by `hour12`, or for a formatter's options, which is all that these mend.
  ["date/dist/private/DateFormatter.mjs", /typeof options\.hour12 === 'boolean'/g, "false"],
  ["date/dist/private/DateFormatter.mjs", /(?<=if \()\S+hasBuggyResolvedHourCycle\(\)/g, "false"],
  // Styles are objects, never strings.
  ["core/dist/merge-props.mjs", /isString\([ab]\)/g, "false"],
  // Parts are bound before a machine looks for them. Zag's retry on the next frame stays.
  ["dom-query/dist/when-node.mjs", /rootNode \? childListObserver/g, "false ? childListObserver"],
  // Only the focus trap looks into shadow roots, and it has a copy of its own.
  ["dom-query/dist/tabbable.mjs", /if \(getShadowRoot\)/g, "if (false)"],
  // `warn` and `invariant` do nothing in production, but their texts would ship.
  ["vanilla/dist/machine.mjs", /if \(!fn\) warn\(.*\);/g, ""],
  ["vanilla/dist/machine.mjs", /ensure\(machine\.computed, .*\);/g, ""],
  // Props hold no elements of React or Vue, no classes and no symbols.
  ["utils/dist/guard.mjs", / \|\| isFrameworkElement\(v\)/g, ""],
  ["core/dist/merge-props.mjs", /key === "className" \|\| key === "class"/g, "false"],
  ["core/dist/merge-props.mjs", /^ {4}const symbols = [\s\S]*?^ {4}\}/gm, ""],
  // Zag stops following the keyboard at `beforeunload`, although a download link or a cancelled visit leaves the page in use.
  ["focus-visible/dist/index.mjs", /^ {2}win\.addEventListener\(\s*"beforeunload"[\s\S]*?^ {2}\);/gm, ""],
  // Every supported browser has these.
  ["focus-visible/dist/index.mjs", /typeof win\.PointerEvent !== "undefined"/g, "true"],
  ["popper/dist/get-anchor.mjs", /typeof DOMRect === "function"/g, "true"],
  // No machine has `debug` set.
  ["vanilla/dist/machine.mjs", /this\.debug\(.*\);|^ {4}__publicField\(this, "debug"[\s\S]*?^ {4}\}\);/gm, ""],
  // Props come from a function, so they are never merged.
  ["vanilla/dist/machine.mjs", /^ {2}updateProps\([\s\S]*?^ {2}\}/gm, ""],
  // Plain assignment does the same as this helper, since the class has no setters.
  [
    "vanilla/dist/machine.mjs",
    /__publicField\(this, "\w+"\);|__publicField\(this, "(\w+)", /g,
    (_, name) => (name ? `this.${name} = (` : ""),
  ],
  // Only `attrs` of an anatomy is read.
  ["anatomy/dist/create-anatomy.mjs", /selector: \[[\s\S]*?\.join\(", "\),/g, ""],
  ["dismissable/dist/dismissable-layer.mjs", /if \(debug\)/g, "if (false)"],
  ["dismissable/dist/dismissable-layer.mjs", /warn\("[^"]*"\)/g, "{}"],
  ["anatomy/dist/create-anatomy.mjs", /throw new Error\(.*\);/g, ""],
  ["vanilla/dist/bindable.mjs", /props\(\)\.debug/g, "false"],
  ["core/dist/state.mjs", /invariant\(\s*`[^`]*`\s*\);/g, ""],
];

export const trimZag = {
  name: "trim-zag",
  transform: {
    filter: {
      id: /@zag-js[\\/](menu|core|dismissable|dom-query|vanilla|anatomy|date-picker|utils|popper|focus-visible)[\\/].*\.mjs$|DateFormatter\.mjs$/,
    },
    handler(code, id) {
      const trims = TRIMS.filter(([file]) => id.replaceAll("\\", "/").endsWith(`/${file}`));
      if (!trims.length) return null;
      return trims.reduce((text, [file, pattern, replacement]) => {
        if (!text.match(pattern)) throw new Error(`${pattern} no longer matches in ${file}`);
        return text.replace(pattern, replacement);
      }, code);
    },
  },
};
