/** Prism's grammars, each fetched when a page first shows its language. */
import type { Prism } from "./tokens.js";

type Language = [load: (() => Promise<{ default(prism: object): unknown }>) | undefined, ...needs: string[]];

/** `css` and `javascript` add themselves to `markup` if it is there, so it always comes before them. */
const LANGUAGES: Record<string, Language> = {
  html: [undefined, "css", "javascript"],
  bash: [() => import("prismjs/components/prism-bash.js")],
  c: [() => import("prismjs/components/prism-c.js"), "clike"],
  clike: [() => import("prismjs/components/prism-clike.js")],
  cpp: [() => import("prismjs/components/prism-cpp.js"), "c"],
  csharp: [() => import("prismjs/components/prism-csharp.js"), "clike"],
  css: [() => import("prismjs/components/prism-css.js"), "markup"],
  diff: [() => import("prismjs/components/prism-diff.js")],
  django: [() => import("prismjs/components/prism-django.js"), "markup-templating"],
  docker: [() => import("prismjs/components/prism-docker.js")],
  elixir: [() => import("prismjs/components/prism-elixir.js")],
  erb: [() => import("prismjs/components/prism-erb.js"), "ruby", "markup-templating"],
  go: [() => import("prismjs/components/prism-go.js"), "clike"],
  graphql: [() => import("prismjs/components/prism-graphql.js")],
  ini: [() => import("prismjs/components/prism-ini.js")],
  java: [() => import("prismjs/components/prism-java.js"), "clike"],
  javascript: [() => import("prismjs/components/prism-javascript.js"), "clike", "markup"],
  json: [() => import("prismjs/components/prism-json.js")],
  jsx: [() => import("prismjs/components/prism-jsx.js"), "javascript"],
  kotlin: [() => import("prismjs/components/prism-kotlin.js"), "clike"],
  markdown: [() => import("prismjs/components/prism-markdown.js"), "markup"],
  markup: [() => import("prismjs/components/prism-markup.js")],
  "markup-templating": [() => import("prismjs/components/prism-markup-templating.js"), "css", "javascript"],
  php: [() => import("prismjs/components/prism-php.js"), "markup-templating"],
  python: [() => import("prismjs/components/prism-python.js")],
  ruby: [() => import("prismjs/components/prism-ruby.js"), "clike"],
  rust: [() => import("prismjs/components/prism-rust.js")],
  scss: [() => import("prismjs/components/prism-scss.js"), "css"],
  "shell-session": [() => import("prismjs/components/prism-shell-session.js"), "bash"],
  sql: [() => import("prismjs/components/prism-sql.js")],
  swift: [() => import("prismjs/components/prism-swift.js")],
  toml: [() => import("prismjs/components/prism-toml.js")],
  tsx: [() => import("prismjs/components/prism-tsx.js"), "jsx", "typescript"],
  twig: [() => import("prismjs/components/prism-twig.js"), "markup-templating"],
  typescript: [() => import("prismjs/components/prism-typescript.js"), "javascript"],
  yaml: [() => import("prismjs/components/prism-yaml.js")],
};

const ALIASES: Record<string, string> = {
  js: "javascript",
  ts: "typescript",
  xml: "markup",
  svg: "markup",
  sh: "bash",
  shell: "bash",
  console: "shell-session",
  py: "python",
  rb: "ruby",
  cs: "csharp",
  md: "markdown",
  yml: "yaml",
  dockerfile: "docker",
  jinja2: "django",
};

/** Our own Prism, which is there once any language is. */
export let prism: Prism | undefined;

const loading = new Map<string, Promise<unknown>>();
const loaded = new Set<string>();

/** The name under which a language is bundled, if it is. */
export function bundledName(language: string): string | undefined {
  const name = Object.hasOwn(ALIASES, language) ? (ALIASES[language] as string) : language;
  return Object.hasOwn(LANGUAGES, name) ? name : undefined;
}

/** Fetches a grammar along with those that it needs, and runs it after them. Returns nothing when it is here. */
export function loadLanguage(name: string | undefined): Promise<unknown> | undefined {
  if (!name || loaded.has(name)) return;
  if (!loading.has(name)) {
    const [load, ...needs] = LANGUAGES[name] as Language;
    const files = [import("prismjs/components/prism-core.js"), load?.(), ...needs.map(loadLanguage)] as const;
    const ready = Promise.all(files).then(([core, grammar]) => {
      prism ??= core.default();
      grammar?.default(prism);
      loaded.add(name);
    });
    loading.set(
      name,
      ready.finally(() => loading.delete(name)),
    );
  }
  return loading.get(name);
}
