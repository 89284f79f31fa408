type TreeNode = {
    weight: number;
    char?: string;
    left?: TreeNode;
    right?: TreeNode;
};

function generateCodes(node: TreeNode | undefined, prefix: string, codes: Map<string, string>) {
    if (!node) return;

    if (node.char !== undefined) codes.set(node.char, prefix);

    generateCodes(node.left, prefix + '0', codes);
    generateCodes(node.right, prefix + '1', codes);
}

export function huffmanCodes(text: string): Map<string, string> {
    const counts: Record<string, number> = {};
    for (const char of text) {
        counts[char] = (counts[char] || 0) + 1;
    }

    const queue: TreeNode[] = Object.entries(counts).map(([char, weight]) => ({ char, weight }));

    while (queue.length > 1) {
        queue.sort((a, b) => a.weight - b.weight);
        const [left, right] = queue.splice(0, 2);
        queue.push({ weight: left.weight + right.weight, left, right });
    }

    const codes = new Map<string, string>();
    generateCodes(queue[0], '', codes);

    return codes;
}
