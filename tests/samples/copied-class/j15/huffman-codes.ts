interface INode {
  value: number;
  label?: string;
  children?: INode[];
}

const getFrequencies = (text: string) =>
  [...text].reduce<Record<string, number>>((acc, char) => {
    acc[char] = (acc[char] || 0) + 1;
    return acc;
  }, {});

const insertSorted = (queue: INode[], node: INode) => {
  const idx = queue.findIndex(({ value }) => value > node.value);
  queue.splice(idx, 0, node);
};

const toEntries = ({ label, children }: INode, prefix = ''): [string, string][] => {
  if (!children) return [[label as string, prefix || '0']];
  return [...toEntries(children[0], `${prefix}0`), ...toEntries(children[1], `${prefix}1`)];
};

export function huffmanCodes(text: string): Map<string, string> {
  if (!text) return new Map();

  const queue: INode[] = Object.entries(getFrequencies(text))
    .map(([label, value]) => ({ label, value }))
    .sort((a, b) => a.value - b.value);

  while (queue.length > 1) {
    const children = queue.splice(0, 2);
    insertSorted(queue, { value: children[0].value + children[1].value, children });
  }

  return new Map(toEntries(queue[0]));
}
