type pii = [number, number];
const h: pii[] = [];
function push(x: pii) {
    let i = h.push(x) - 1;
    while (i) {
        const p = (i - 1) >> 1;
        if (h[p][0] <= h[i][0]) break;
        [h[p], h[i]] = [h[i], h[p]];
        i = p;
    }
}
function pop() {
    const r = h[0], x = h.pop()!;
    if (!h.length) return r;
    h[0] = x;
    for (let i = 0, c = 1; c < h.length; i = c, c = 2 * i + 1) {
        if (c + 1 < h.length && h[c + 1][0] < h[c][0]) c++;
        if (h[i][0] <= h[c][0]) break;
        [h[c], h[i]] = [h[i], h[c]];
    }
    return r;
}

export function huffmanCodes(text: string): Map<string, string> {
    const cnt = Array(256).fill(0), L: number[] = [], R: number[] = [];
    const res = new Map<string, string>();
    for (const c of text) cnt[c.charCodeAt(0)]++;
    for (let i = 0; i < 256; i++) if (cnt[i]) push([cnt[i], i]);
    let id = 256;
    while (h.length > 1) {
        const a = pop(), b = pop();
        L[id] = a[1], R[id] = b[1];
        push([a[0] + b[0], id++]);
    }
    const dfs = (u: number, s: string) => {
        if (u < 256) res.set(String.fromCharCode(u), s || "0");
        else dfs(L[u], s + 0), dfs(R[u], s + 1);
    };
    if (h.length) dfs(pop()[1], "");
    return res;
}
