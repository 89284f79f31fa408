const horspool_worst_case = (n, m) => ({ pattern: Array(m + 1).join("0"), text: Array(n + 1).join("0") });
