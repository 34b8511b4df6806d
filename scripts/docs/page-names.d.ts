/** The names that the manual's scripts take from the page around them, or from another library. */

declare const Partwise: typeof import("partwise/auto");

declare const host: HTMLElement;
declare const element: HTMLElement;
declare const schema: object;
declare const dirty: string;
declare const hasUnsavedChanges: boolean;
declare function store(file: File): Promise<string>;

declare const DOMPurify: { sanitize(html: string, options: object): string };
declare const up: { link: { config: { followSelectors: string[] } } };

declare module "*.css";
