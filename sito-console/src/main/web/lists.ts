export const toggled = <T>(items: T[], item: T, on: boolean): T[] => [
  ...items.filter((other) => other !== item),
  ...(on ? [item] : []),
];

export const without = <T>(items: T[], index: number): T[] => items.filter((_, own) => own !== index);

export const contains = (text: string, search: string): boolean =>
  text.toLowerCase().includes(search.trim().toLowerCase());
