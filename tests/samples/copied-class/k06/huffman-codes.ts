export function huffmanCodes(t: string): Map<string, string> {
    let w = Array(256).fill(0), par = Array(512).fill(-1), bit = Array(512).fill(0);
    for (let i = 0; i < t.length; ++i) ++w[t.charCodeAt(i)];
    const mn = () => {
        let b = -1;
        for (let v = 0; v < w.length; ++v)
            if (w[v] && par[v] < 0 && (b < 0 || w[v] < w[b])) b = v;
        par[b] = w.length;
        return b;
    };
    for (let k = w.filter(x => x).length; k > 1; --k) {
        let a = mn(), b = mn();
        bit[b] = 1;
        w.push(w[a] + w[b]);
    }
    let ans = new Map<string, string>();
    for (let c = 0; c < 256; ++c) if (w[c]) {
        let s = "";
        for (let v = c; par[v] >= 0; v = par[v]) s = bit[v] + s;
        ans.set(String.fromCharCode(c), s || "0");
    }
    return ans;
}
