// The names that a copy cannot change. They are listed, and not read from Node, so that every machine agrees.
import { ts } from "ts-morph";

const wordsOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const builtInGlobals: Set<string> = wordsOf(`
  Array BigInt Boolean Error Infinity JSON Map Math NaN Number Object RangeError RegExp Set String Symbol TypeError
  Float64Array Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array WeakMap
  console exports isNaN module parseInt require undefined`);

/** Without `size`, which students also choose for their own fields. */
const builtInMembers: Set<string> = wordsOf(`
  abs add assign at ceil charAt charCodeAt clear codePointAt concat create delete endsWith entries every exports fill
  filter find findIndex findLast findLastIndex flat flatMap floor forEach from fromCharCode fromCodePoint fromEntries
  get has hasOwn hasOwnProperty imul includes indexOf isArray join keys lastIndexOf length localeCompare log log2 map
  max min padEnd padStart pop pow push reduce reduceRight repeat replace reverse round set shift slice some sort
  splice split startsWith stringify subarray substr substring toSorted toString trim trunc unshift values`);

export function isMemberName(name: ts.Node): boolean {
  const { parent } = name;
  return (ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent)) && parent.name === name;
}

export function isBuiltIn(name: ts.MemberName): boolean {
  if (isMemberName(name) && ts.isClassElement(name.parent)) return false;
  return (isMemberName(name) ? builtInMembers : builtInGlobals).has(name.text);
}
