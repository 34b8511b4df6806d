/** The values that a script or a server's header means by a list, by one value, or by none. Ids compare as strings. */
export const toValues = (given: unknown): string[] => [given ?? []].flat().map(String);
