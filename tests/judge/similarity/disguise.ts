// Copies a source as a student who hides it would.
import { ts } from "ts-morph";

const parse = (text: string) => ts.createSourceFile("copy.ts", text, ts.ScriptTarget.Latest, true);

function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

const askedFor = ["naiveSearch", "horspool", "kmp"];

export function renamed(text: string, seed: number): string {
  const names = nodesOf(parse(text)).filter(ts.isIdentifier);
  const namesOf = (...tests) =>
    names.filter((name) => name.parent.name === name && tests.some((test) => test(name.parent))).map((n) => n.text);
  const kept = [...askedFor, ...namesOf(ts.isShorthandPropertyAssignment, ts.isBindingElement)];
  const own = namesOf(ts.isVariableDeclaration, ts.isParameter, ts.isFunctionDeclaration);
  const isKey = (name) =>
    name.parent.name === name &&
    [ts.isPropertyAccessExpression, ts.isObjectLiteralElement, ts.isClassElement, ts.isTypeElement].some((test) =>
      test(name.parent),
    );
  return names
    .filter((name) => own.includes(name.text) && !kept.includes(name.text) && !isKey(name))
    .sort((left, right) => right.end - left.end)
    .reduce(
      (copy, name) => `${copy.slice(0, name.getStart())}v${seed}_${own.indexOf(name.text)}${copy.slice(name.end)}`,
      text,
    );
}

/** Without its comments. */
export function reformatted(text: string, seed: number): string {
  const printed = ts.createPrinter({ removeComments: true }).printFile(parse(text));
  return printed.replace(/^ +/gm, (indent) => ["", "\t", " "][seed % 3].repeat(indent.length / 4));
}

export function reordered(text: string, seed: number): string {
  const { statements } = parse(text);
  const functions = statements.filter(ts.isFunctionDeclaration).reverse();
  const turn = seed % (functions.length || 1);
  const others = statements.filter((each) => !ts.isFunctionDeclaration(each));
  return [...others, ...functions.slice(turn), ...functions.slice(0, turn)].map((each) => each.getText()).join("\n");
}

export function withDeadCode(text: string, seed: number): string {
  const bodies = parse(text).statements.flatMap((each) => (ts.isFunctionDeclaration(each) && each.body) || []);
  const dead = `\nlet spare = ${seed}; spare++; if (${seed} < -1) console.log("never");\n`;
  const padded = bodies.reduceRight(
    (copy, body) => copy.slice(0, body.getStart() + 1) + dead + copy.slice(body.getStart() + 1),
    text,
  );
  return `${padded}\nfunction idle(list) { return list.map((item) => item * ${seed}); }\n`;
}

export function disguised(text: string, seed: number): string {
  return [renamed, reformatted, reordered, withDeadCode].reduce((copy, step) => step(copy, seed), text);
}
