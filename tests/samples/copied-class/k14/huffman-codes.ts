type Item = {
  count: number;
  value?: string;
  zero?: Item;
  one?: Item;
};

const getFrequencies = (text: string) =>
  text.split('').reduce<Record<string, number>>((acc, char) => {
    acc[char] = (acc[char] ?? 0) + 1;
    return acc;
  }, {});

const getCodes = ({ value, zero, one }: Item, path: string): Record<string, string> => {
  if (value) return { [value]: path || '0' };

  return { ...getCodes(zero!, `${path}0`), ...getCodes(one!, `${path}1`) };
};

export function huffmanCodes(text: string): Map<string, string> {
  if (!text.length) return new Map();

  let items: Item[] = Object.entries(getFrequencies(text)).map(([value, count]) => ({ value, count }));

  while (items.length > 1) {
    const [zero, one, ...others] = items.sort((a, b) => a.count - b.count);
    items = [...others, { count: zero.count + one.count, zero, one }];
  }

  const [root] = items;

  return new Map(Object.entries(getCodes(root, '')));
}
