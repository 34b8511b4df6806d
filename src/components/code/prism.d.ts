/** See `scripts/build/prism.mjs`. */
declare module "prismjs/components/*" {
  export default function run(prism?: object): typeof import("prismjs");
}
