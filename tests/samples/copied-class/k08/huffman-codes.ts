type HNode = { ch: string | null; freq: number; left: HNode | null; right: HNode | null };

function generate(node: HNode | null, prefix: string, res: Map<string, string>) {
    if (!node) return;
    if (node.ch !== null) res.set(node.ch, prefix);
    generate(node.left, prefix + '0', res);
    generate(node.right, prefix + '1', res);
}

export function huffmanCodes(text: string): Map<string, string> {
    const res = new Map<string, string>();
    if (text.length === 0) return res;

    const freq = new Map<string, number>();
    for (const ch of text) freq.set(ch, (freq.get(ch) || 0) + 1);

    const queue: HNode[] = [...freq].map(([ch, f]) => ({ ch, freq: f, left: null, right: null }));
    while (queue.length > 1) {
        queue.sort((a, b) => a.freq - b.freq);
        const a = queue.shift()!;
        const b = queue.shift()!;
        queue.push({ ch: null, freq: a.freq + b.freq, left: a, right: b });
    }
    generate(queue[0], '', res);
    return res;
}
