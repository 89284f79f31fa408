import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { clip } from "../../base/text.ts";
import type { StudentResult } from "../../judge/result.ts";
import { limits } from "../../judge/similarity/hand-in.ts";
import type { Similarity } from "../../judge/similarity/similarity.ts";
import { similarityMessages } from "../messages/similarity.ts";
import { type Mention, mention, peopleOf } from "./class-people.ts";
import { pairDrawer } from "./similarity-pairs.ts";
import { definePage } from "./templates.ts";

const render = definePage({ body: "similarity", styles: ["source.css", "similarity.css"] });

export interface SimilarityContext {
  course: string;
  language: Language;
  students: StudentResult[];
  /** By exercise id. */
  titles: Map<string, string>;
}

const maxRows = 300;
const maxNames = 40;
const maxPathsLength = 300;
const smallClass = 10;

export function renderSimilarityPage(similarity: Similarity, context: SimilarityContext): string {
  const { compared, flagged, groups, closest, identical, leftOut } = similarity;
  const { course, language, students, titles } = context;
  const words = similarityMessages[language];
  const people = new Map(peopleOf(students, language).map((person) => [person.student.id, person]));
  const mentionOf = (id: string, exercise?: string): Mention => {
    const person = people.get(id);
    return person ? mention(person, exercise) : { name: id };
  };
  const moreThan = (most: number, { length }: unknown[]): string[] =>
    length > most ? [words.more(length - most)] : [];
  const naming = (ids: string[]): Mention[] => [
    ...ids.slice(0, maxNames).map((id) => mentionOf(id)),
    ...moreThan(maxNames, ids).map((name) => ({ name })),
  ];
  const listOf = <Item, Row>(items: Item[], row: (item: Item) => Row): { rows: Row[]; more?: string } | false =>
    items.length > 0 && { rows: items.slice(0, maxRows).map(row), more: moreThan(maxRows, items)[0] };
  const draw = pairDrawer({ language, titles, mentionOf });
  const page = {
    title: `${words.title} · ${course}`,
    language,
    course,
    facts: [words.studentCount(compared), words.flaggedCount(flagged.length)],
    tooFew: compared < 2,
    onePair: flagged.length === 1,
    smallClass: compared <= smallClass,
    groups: groups.map((ids) => ({ sentence: words.group(ids.length), who: naming(ids) })),
    flagged: listOf(flagged, draw),
    identical: listOf(identical, ({ paths, students: ids, helper }) => ({
      paths: clip(paths.join(", "), maxPathsLength),
      sentence: helper ? words.identicalHelper : words.identicalAnswer,
      who: naming(ids),
    })),
    closest: closest.map(draw),
    leftOut: listOf(leftOut, ({ student, paths }) => ({
      paths: clip(paths.join(", "), maxPathsLength),
      who: naming([student]),
    })),
    leftOutMeaning: words.leftOutMeaning(formatNumber(limits.file, language), formatNumber(limits.student, language)),
  };
  return render(page, words);
}
