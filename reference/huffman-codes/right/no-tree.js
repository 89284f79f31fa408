function huffman_codes(text) {
  const codes = new Map([...text].map((c) => [c, ""]));
  let groups = [...codes.keys()].map((c) => [[...text].filter((x) => x == c).length, [c]]);
  if (groups.length == 1) codes.set(text[0], "0");
  while (groups.length > 1) {
    const [a, b, ...rest] = groups.sort((x, y) => x[0] - y[0]);
    [a, b].forEach(([, members], bit) => members.forEach((c) => codes.set(c, bit + codes.get(c))));
    groups = [[a[0] + b[0], a[1].concat(b[1])], ...rest];
  }
  return codes;
}
