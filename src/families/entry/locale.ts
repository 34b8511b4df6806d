import type { AnyTypes, Host } from "../../core/declaration.js";
import { usableLocale } from "../../core/text/intl.js";

export const localeOf = <T extends AnyTypes>(host: Host<T>): string => usableLocale(host.options.locale);
