const naiveSearch = (t, p) => [...p].reduce((c, x, j) => c.filter((s) => t[s+j] === x), [...Array(t.length).keys()]);
