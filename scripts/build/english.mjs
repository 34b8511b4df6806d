/**
 * The date picker has a size budget, so in the drop-in the catalogue starts with its English messages only. Every
 * other module that looks messages up brings the rest, and the reader of the page's own.
 */
import { resolve } from "node:path";

const REST = "partwise-english";
const FIRST = resolve("src/components/date-picker/english.ts");
const NEEDS_FEW = /components[\\/]date-picker[\\/]|messages[\\/](translate|lookup|overrides)\.ts$/;

export const splitEnglish = {
  name: "split-english",
  resolveId: {
    filter: { id: new RegExp(`^${REST}$|locales/en\\.js$`) },
    handler(id, importer) {
      if (id === REST) return { id: `\0${REST}`, moduleSideEffects: true };
      return importer.endsWith("catalogue.ts") ? FIRST : null;
    },
  },
  load: {
    filter: { id: new RegExp(`^\0${REST}$`) },
    handler: () => `import first from ${JSON.stringify(FIRST)};
      import all from ${JSON.stringify(resolve("src/locales/en.ts"))};
      import { pageMessages } from ${JSON.stringify(resolve("src/core/messages/lookup.ts"))};
      import { overridesOf } from ${JSON.stringify(resolve("src/core/messages/overrides.ts"))};
      Object.assign(first, all);
      pageMessages.of = overridesOf;`,
  },
  transform: {
    filter: { id: /[\\/]src[\\/].*\.ts$/, code: /\/(translate|lookup|catalogue)\.js"/ },
    handler: (code, id) =>
      NEEDS_FEW.test(id) ? null : { code: `${code}\nimport "${REST}";`, moduleSideEffects: true },
  },
};
