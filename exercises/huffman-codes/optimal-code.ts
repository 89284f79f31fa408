import { type Answer, Flaw, show, type TreeNode } from "motif-grader";
import { type Codes, readCodes } from "../_shared/codes.ts";
import { checkOptimal, checkSymbols, type Lengths, totalBits, weightOf } from "../_shared/huffman.ts";

const deepestDrawn = 40;

function lengthsOf(codes: Codes): Lengths {
  return [...codes].map(([symbol, code]) => [symbol, code.length]);
}

function checkPrefixFree(codes: Codes): Flaw | undefined {
  for (const [symbol, code] of codes) {
    if (code === "")
      return new Flaw("empty", {
        en: `The code of ${show(symbol)} is empty.`,
        fr: `Le code de ${show(symbol)} est vide.`,
      });
    const longer = [...codes].find(([other, otherCode]) => other !== symbol && otherCode.startsWith(code));
    if (!longer) continue;
    return new Flaw("prefix", {
      en: `The code of ${show(symbol)} begins that of ${show(longer[0])}, so they cannot be told apart.`,
      fr: `Le code de ${show(symbol)} commence celui de ${show(longer[0])} : on ne peut pas les distinguer.`,
    });
  }
  return undefined;
}

function draw(codes: [string, string][], depth: number, text: string): TreeNode {
  const label = codes.flatMap(([symbol, code]) => (code.length === depth ? symbol : [])).join("");
  const children = [..."01"].flatMap((edge) => {
    const below = codes.filter(([, code]) => code[depth] === edge);
    return below.length > 0 ? { edge, node: draw(below, depth + 1, text) } : [];
  });
  const weight = codes.reduce((sum, [symbol]) => sum + weightOf(symbol, text), 0);
  return { label: label || undefined, weight, children: children.length > 0 ? children : undefined };
}

export const optimalCode: Answer<[string], Codes> = {
  several: true,
  read: readCodes,
  check: (actual, expected, text) =>
    checkSymbols(lengthsOf(actual), text) ??
    checkPrefixFree(actual) ??
    checkOptimal(lengthsOf(actual), lengthsOf(expected), text),
  figure(actual, expected, text) {
    if (actual.size === 0 || actual.size > 256 || lengthsOf(actual).some(([, bits]) => bits > deepestDrawn))
      return undefined;
    const bits = { actual: totalBits(lengthsOf(actual), text), best: totalBits(lengthsOf(expected), text) };
    return { kind: "tree", root: draw([...actual], 0, text), bits };
  },
};
