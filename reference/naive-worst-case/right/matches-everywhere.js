const naive_worst_case = (n, m) => ({ pattern: "0".repeat(m), text: "0".repeat(n), comparisons: m * (n - m + 1) });
