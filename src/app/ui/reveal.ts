/** Brings what has just appeared into view, by as little as it can. */
export const reveal = (box: Element): void => box.scrollIntoView({ block: 'nearest' });
