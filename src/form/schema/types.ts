/** One way in which data breaks a schema. For a missing property, `path` is where it would be. */
export interface Issue {
  path: string;
  keyword: string;
  params: Record<string, unknown>;
}

export type Check = (data: unknown) => Issue[];

export type EngineName = "ajv" | "interpreter";

export type Node = Record<string, unknown>;

/** A keyword of a normalised schema that failed at a path. */
export interface Failure {
  path: string;
  keyword: string;
  node: Node;
}

/** Takes a normalised schema, and gives the function that checks a value against one of its `$defs`. */
export type Engine = (document: { $defs: Record<string, Node> }) => (name: string, value: unknown) => Failure[];
