/** The build makes this module from the files in `components/`. */
declare module "partwise:kinds" {
  const kinds: Record<string, import("./core/contract.js").KindLoader>;
  export default kinds;
}
