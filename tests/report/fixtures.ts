// Results of invented students, written out so that reports are tested without the engine.
import type { Figure } from "../../grader/course/figure.ts";
import type { CostSeries, ExerciseResult, GradedStudent, Results, StudentResult } from "../../grader/judge/result.ts";
import course from "../../motif.course.ts";

export const source = `/* Knuth-Morris-Pratt,
   without ever stepping back in the text. */
export function kmp(text: string, pattern: string): number[] {
  const border = failureFunction(pattern);
  const found: number[] = [];
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    if (k > 0 && pattern[k] !== text[i]) k = border[k - 1];
    if (pattern[k] === text[i]) k++;
    if (k === pattern.length) found.push(i - k + 1);
  }
  return found;
}
`;

export function series(
  fields: Partial<CostSeries> = {},
  students: (number | null)[] = [1040, 2070, 4110, 8200],
): CostSeries {
  const points = students.map((student, index) => {
    const size = 1000 * 2 ** index;
    return { size, student, reference: size * 1.2, budget: size * 2.4 };
  });
  return { function: "kmp", family: "a run of one letter", measure: "comparisons", within: true, points, ...fields };
}

export function exercise(
  id: string,
  status: ExerciseResult["status"] = "passed",
  fields: Partial<ExerciseResult> = {},
): ExerciseResult {
  return {
    id,
    title: id[0].toUpperCase() + id.slice(1).replaceAll("-", " "),
    status,
    score: { passed: 2, "over-budget": 1, "grader-error": null }[status] ?? (status === "grader-error" ? null : 0),
    maxScore: 2,
    needsReview: false,
    message: `The verdict on ${id} is ${status}.`,
    functions: [{ name: "solve", status }],
    file: status === "missing" ? undefined : `${id}.ts`,
    ...fields,
  };
}

const leaf = (label: string, weight: number) => ({ label, weight });
const fork = (left, right) => ({
  weight: left.weight + right.weight,
  children: [
    { edge: "0", node: left },
    { edge: "1", node: right },
  ],
});

export const figures = {
  alignment: {
    kind: "alignment",
    text: "aabaaab a",
    marks: [
      { position: 2, pattern: "aaa", state: "invented" },
      { position: 3, pattern: "aaa", state: "missed" },
    ],
  },
  cells: { kind: "cells", header: [..."aabaaa"], expected: [..."010122"], actual: [..."010121"] },
  tree: {
    kind: "tree",
    root: fork(fork(leaf("a", 5), leaf(" ", 1)), fork(leaf("b", 2), fork(leaf("c", 1), leaf("r", 2)))),
    bits: { actual: 25, best: 23 },
  },
} satisfies Record<string, Figure>;

export function wrong(
  id: string,
  figure: Figure = figures.alignment,
  fields: Partial<ExerciseResult> = {},
): ExerciseResult {
  return exercise(id, "wrong-answer", {
    location: { file: `${id}.ts`, line: 8 },
    hint: "After a mismatch one fallback may not be enough: should that `if` be a loop?",
    mistake: "if-for-while",
    counterexample: {
      function: "kmp",
      args: ["aabaaab a", "aaa"],
      params: ["text", "pattern"],
      call: 'kmp("aabaaab a", "aaa")',
      expected: "[3]",
      severalRight: false,
      actual: "[2]",
      figure,
    },
    ...fields,
  });
}

export function student(exercises: ExerciseResult[], fields: Partial<StudentResult> = {}): StudentResult {
  const scores = exercises.map(({ score }) => score);
  return {
    id: "ada",
    name: "Adèle Marchand",
    score: scores.includes(null) ? null : scores.reduce((sum, score) => sum + score, 0),
    maxScore: 2 * exercises.length,
    report: `students/${fields.id ?? "ada"}.html`,
    problems: [],
    unplaced: [],
    exercises,
    ...fields,
  };
}

export function graded(exercises: ExerciseResult[], fields: Partial<StudentResult> = {}, text = source): GradedStudent {
  const paths = new Set(exercises.flatMap(({ file }) => file ?? []));
  return { result: student(exercises, fields), sources: [...paths].map((path) => ({ path, text })) };
}

export function wholeCourse(make: (id: string, index: number) => ExerciseResult): ExerciseResult[] {
  return course.tracks
    .flatMap(({ title, exercises }) => exercises.map((id) => ({ id, track: title.en })))
    .map(({ id, track }, index) => ({ ...make(id, index), track }));
}

/** Every figure and most statuses, on one page. */
export function midTerm(): ExerciseResult[] {
  const special = {
    "shift-or": exercise("shift-or", "runtime-error", { location: { file: "shift-or.ts", line: 4 } }),
    horspool: exercise("horspool", "over-budget", {
      cost: [
        series({ measure: "steps" }),
        series({ within: false, family: "random letters" }, [1900, 7400, 29000, null]),
      ],
    }),
    "failure-function": wrong("failure-function", figures.cells),
    kmp: wrong("kmp", figures.alignment, { startWith: "failure-function" }),
    "huffman-codes": wrong("huffman-codes", figures.tree),
  };
  const ordinary = (id: string, index: number) =>
    index < 20
      ? exercise(id, "passed", { cost: [series(), series({ measure: "steps" })] })
      : exercise(id, index % 3 ? "missing" : "not-attempted");
  return wholeCourse((id, index) => special[id] ?? ordinary(id, index));
}

export function results(students: StudentResult[], fields: Partial<Results> = {}): Results {
  return { schemaVersion: 1, course: "Text algorithms", language: "en", students, ...fields };
}

export function largeClass(size: number): StudentResult[] {
  const firstNames = ["Zoé", "Amir", "Élise", "Noah", "Mei", "José", "Inès"];
  return Array.from({ length: size }, (_, rank) => {
    const exercises = wholeCourse((id, index) => {
      const luck = (rank * 37 + index * index * 11 + rank * index) % 23;
      if (index > 14 + ((rank * 7) % 31)) return exercise(id, "missing");
      return luck < 3
        ? wrong(id)
        : exercise(id, (["over-budget", "compile-error", "not-attempted"] as const)[luck - 3]);
    });
    return student(exercises, { id: `s${rank}`, name: `${firstNames[rank % firstNames.length]} Number${rank}` });
  });
}

/** `text` in every field that a student can influence. */
export function saturatedWith(text: string): GradedStudent {
  const example = {
    ...wrong("kmp").counterexample,
    call: text,
    expected: text,
    actual: text,
    flaw: `${text}.`,
    after: text,
    printed: text,
  };
  const drawn: Figure[] = [
    { kind: "alignment", text, marks: [{ position: 0, pattern: text, state: "missed" }] },
    { kind: "cells", header: [text], expected: ["0"], actual: [text] },
    { kind: "tree", root: { children: [{ edge: text, node: { label: text } }] } },
  ];
  const exercises = drawn.map((figure, index) =>
    wrong(`case-${index}`, figure, {
      message: text,
      hint: text,
      file: text,
      location: { file: text, line: 1 },
      counterexample: { ...example, figure },
      warnings: [{ file: text, line: 1, message: text }],
      notes: [text],
      ambiguous: true,
      needsReview: true,
      reviewReason: text,
    }),
  );
  return graded(exercises, { id: text, name: text, report: text, problems: [text], unplaced: [text] }, text);
}
