const pre = (t, p) => p === "" || (t !== "" && t[0] === p[0] && pre(t.slice(1), p.slice(1)));
const naiveSearch = (t, p, i = 0) => t.length < p.length ? [] : pre(t.slice(0,p.length), p) ? [i, ...naiveSearch(t.slice(1), p, i+1)] : naiveSearch(t.slice(1), p, i+1);
