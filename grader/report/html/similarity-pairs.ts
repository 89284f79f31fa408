import type { Language } from "../../base/language.ts";
import { formatNumber, formatPercent } from "../../base/numbers.ts";
import { clip } from "../../base/text.ts";
import type { ExerciseLikeness, Likeness } from "../../judge/similarity/similarity.ts";
import { similarityMessages } from "../messages/similarity.ts";
import type { Mention } from "./class-people.ts";
import { type Side, sideOf } from "./similarity-listings.ts";

interface Reason {
  sentence: string;
  /** The students' own text. */
  quotes?: string[];
}

interface ExerciseView {
  title: string;
  reasons: Reason[];
  sides?: (Side & { student: Mention; cutNote?: string })[];
}

export interface PairView {
  left: Mention;
  right: Mention;
  strength: string;
  exercises: ExerciseView[];
}

export interface PairContext {
  language: Language;
  /** By exercise id. */
  titles: Map<string, string>;
  mentionOf(student: string, exercise?: string): Mention;
}

/** Characters of HTML for all the listings of a page. */
const roomForCode = 3_000_000;
const maxQuoteLength = 160;
/** Below this share, common statements explain it. */
const notableShare = 0.5;

function reasonsOf(likeness: ExerciseLikeness, language: Language): Reason[] {
  const { identical, containment, unusedCode, names, prose, wrongAnswer } = likeness;
  const words = similarityMessages[language].reasons;
  const quoting = (sentence: string, texts: string[], most: number): Reason => ({
    sentence,
    quotes: texts.slice(0, most).map((text) => clip(text, maxQuoteLength)),
  });
  const share = formatPercent(Math.floor(containment * 100 + 1e-6) / 100, language);
  const reasons = [
    identical ? { sentence: words.identical } : containment >= notableShare && { sentence: words.code(share) },
    wrongAnswer && quoting(words.wrongAnswer(wrongAnswer.others), [`${wrongAnswer.call} → ${wrongAnswer.actual}`], 1),
    prose.length > 0 && quoting(words.prose, prose, 3),
    names.length > 0 && quoting(words.names, names, 8),
    unusedCode && { sentence: words.unusedCode },
  ].flatMap((reason) => reason || []);
  return reasons.length > 0 ? reasons : [{ sentence: words.slight }];
}

/** Gives a function that draws pairs. Those that come once the page is full have their reasons, and no code. */
export function pairDrawer({ language, titles, mentionOf }: PairContext): (pair: Likeness) => PairView {
  const words = similarityMessages[language];
  let room = roomForCode;
  const drawSide = (side: Side, student: Mention): NonNullable<ExerciseView["sides"]>[number] => {
    for (const { html } of side.listings) room -= html.length;
    return { ...side, student, cutNote: side.cut > 0 ? words.linesCut(side.cut) : undefined };
  };
  return ({ students, strength, exercises }) => ({
    left: mentionOf(students[0]),
    right: mentionOf(students[1]),
    // Rounded down, so that a pair below the bar never reads as 1.
    strength: words.strength(formatNumber(Math.floor(strength * 10) / 10, language)),
    exercises: exercises.map((likeness) => ({
      title: titles.get(likeness.exercise) ?? likeness.exercise,
      reasons: reasonsOf(likeness, language),
      sides:
        room > 0
          ? likeness.sides.map((each, side) => drawSide(sideOf(each), mentionOf(students[side], likeness.exercise)))
          : undefined,
    })),
  });
}
