/** For an input that only filters or edits. The page hears of each change once, from the control that posts. */
export const keepInside = (event: Event): void => event.stopPropagation();
