/**
 * Prism's files are scripts that write a global and highlight the page on their own. Each becomes a module with one
 * function: the core's makes a private Prism that sees no window, and a language's takes that Prism.
 */
export const privatePrism = {
  name: "private-prism",
  transform: {
    filter: { id: /prismjs[\\/]components[\\/]prism-[\w-]+\.js$/ },
    // The code keeps its lines, and so its source map.
    handler: (code, id) => ({
      map: null,
      code: id.endsWith("prism-core.js")
        ? `const window = undefined, WorkerGlobalScope = undefined, document = undefined, global = undefined, module = undefined; export default function () {${code}\nreturn Prism; }`
        : `export default function (Prism) {${code}\n}`,
    }),
  },
};
