// The small things that two students may have in common, each under a fingerprint from dolos-core.
import { RollingHash, TokenHash, WinnowFilter } from "@dodona/dolos-core";
import { spellingKey } from "../../base/file-names.ts";
import type { SourceBlock, SourcePiece, SourceStatement } from "../../sandbox/runtime.ts";
import type { WrongAnswer } from "./hand-in.ts";

export const kinds = ["code", "unusedCode", "name", "prose", "wrongAnswer"] as const;
export type Kind = (typeof kinds)[number];

/** A hash and a kind, in one small integer. */
export type Fingerprint = number;

export interface Trait {
  fingerprint: Fingerprint;
  lines: number[];
}

export const wordsInPhrase = 4;
/** Shorter names, such as `i` or `res`, meet by chance. */
const shortestName = 4;

const tokenHash = new TokenHash();
// A window of one keeps every phrase: exercises are too short to sample.
const phrases = new WinnowFilter(wordsInPhrase, 1);

function ofKind(kind: Kind, hash: number): Fingerprint {
  return hash * kinds.length + kinds.indexOf(kind);
}

export function kindOf(fingerprint: Fingerprint): Kind {
  return kinds[fingerprint % kinds.length];
}

/** Code is as common, or as much a part of the stub, whether it is used or not. */
export function regardlessOfUse(fingerprint: Fingerprint): Fingerprint {
  return kindOf(fingerprint) === "unusedCode" ? ofKind("code", Math.floor(fingerprint / kinds.length)) : fingerprint;
}

function fingerprintOf(kind: Kind, tokens: string[]): Fingerprint {
  const rolling = new RollingHash(tokens.length);
  return ofKind(
    kind,
    tokens.reduce((_, token) => rolling.nextHash(tokenHash.hashToken(token)), 0),
  );
}

/** The statement alone, and in its place. Neither depends on its neighbours, which a copy may move or add to. */
function statementTraits({ tokens, within, lines }: SourceStatement, kind: Kind): Trait[] {
  return [tokens, [...within, "holds", ...tokens]].map((spelt) => ({
    fingerprint: fingerprintOf(kind, spelt),
    lines,
  }));
}

export function nameTraits({ text, line }: SourcePiece): Trait[] {
  if (text.length < shortestName) return [];
  return [{ fingerprint: fingerprintOf("name", [text.toLowerCase()]), lines: [line] }];
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Phrases run on from one line to the next, so that wrapping a comment changes nothing. */
export function proseTraits(prose: SourcePiece[]): Trait[] {
  const words = prose.flatMap(({ text, line }) => wordsIn(text).map((word) => ({ text: spellingKey(word), line })));
  return phrases.fingerprints(words.map(({ text }) => text)).map(({ hash, start, stop }) => ({
    fingerprint: ofKind("prose", hash),
    lines: [words[start].line, words[stop].line],
  }));
}

export function blockTraits({ statements, names, prose }: SourceBlock, unused = false): Trait[] {
  return [
    ...statements.flatMap((each) => statementTraits(each, unused || each.unused ? "unusedCode" : "code")),
    ...names.flatMap(nameTraits),
    ...proseTraits(prose),
  ];
}

export function wrongAnswerFingerprint({ call, actual }: WrongAnswer): Fingerprint {
  return fingerprintOf("wrongAnswer", [call, actual]);
}
