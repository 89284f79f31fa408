// Why a pair scored: for each exercise that counts, what the two answers share, and where.
import { containment, evidence } from "./evidence.ts";
import { excerptsOf } from "./excerpts.ts";
import type { AnswerProfile } from "./profile.ts";
import { isRare } from "./rarity.ts";
import type { ReadBlock, ReadWork } from "./read-work.ts";
import { bitsByKind, type ScoredPair, type Scoring } from "./score-pairs.ts";
import type { ExerciseLikeness, LineMark } from "./similarity.ts";
import { type Fingerprint, kindOf, nameTraits, wrongAnswerFingerprint } from "./traits.ts";

function rareNames(blocks: ReadBlock[], rare: Set<Fingerprint>): string[] {
  const names = blocks
    .flatMap((block) => block.names)
    .filter((name) => nameTraits(name).some(({ fingerprint }) => rare.has(fingerprint)));
  return [...new Set(names.map(({ text }) => text))];
}

/** The comments and strings that hold a rare phrase. */
function rareProse(blocks: ReadBlock[], rare: Set<Fingerprint>): string[] {
  const texts = blocks.flatMap(({ traits, prose }) => {
    const phrases = traits.filter(({ fingerprint }) => rare.has(fingerprint) && kindOf(fingerprint) === "prose");
    const lines = new Set(phrases.flatMap((phrase) => phrase.lines));
    return prose.filter(({ line, text }) => lines.has(line) && text.trim().length > 1).map(({ text }) => text);
  });
  return [...new Set(texts)];
}

function likenessIn(
  [left, right]: AnswerProfile[],
  [leftAnswer, rightAnswer]: ReadWork["answers"],
  { profiles, rarity, toll }: Scoring,
): ExerciseLikeness[] {
  const { exercise, wrongAnswer } = leftAnswer.attempt;
  const onTheRight = new Set(right.own);
  const shared = left.own.filter((each) => onTheRight.has(each));
  const [both, leftBits, rightBits] = [shared, left.own, right.own].map((each) => bitsByKind(each, exercise, rarity));
  const identical = left.textKey === right.textKey;
  if (evidence(both, leftBits, rightBits, identical) <= toll) return [];

  const rare = new Set(shared.filter((each) => isRare(rarity, exercise, each)));
  // A name would mark every line that uses it.
  const marked = shared.filter((each) => kindOf(each) !== "name");
  const marks = new Map(marked.map((each): [Fingerprint, LineMark] => [each, rare.has(each) ? "rare" : "common"]));
  const fault = wrongAnswer ? wrongAnswerFingerprint(wrongAnswer) : Number.NaN;
  const others = profiles.filter((profile) => profile.get(exercise)?.held.includes(fault)).length - 2;
  return [
    {
      exercise,
      identical,
      containment: containment(both, leftBits, rightBits),
      unusedCode: [...rare].some((each) => kindOf(each) === "unusedCode"),
      names: rareNames(leftAnswer.blocks, rare),
      prose: rareProse(leftAnswer.blocks, rare),
      wrongAnswer: wrongAnswer && rare.has(fault) ? { ...wrongAnswer, others } : undefined,
      sides: [excerptsOf(leftAnswer.blocks, marks), excerptsOf(rightAnswer.blocks, marks)],
    },
  ];
}

export function reasonsFor({ left, right }: ScoredPair, works: ReadWork[], scoring: Scoring): ExerciseLikeness[] {
  return scoring.exercises.flatMap((exercise) => {
    const profiles = [left, right].flatMap((student) => scoring.profiles[student].get(exercise) ?? []);
    const answers = works.flatMap((work) => work.answers.filter(({ attempt }) => attempt.exercise === exercise));
    return profiles.length === 2 ? likenessIn(profiles, answers, scoring) : [];
  });
}
