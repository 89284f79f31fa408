// Reads a list of transitions, and decides whether two automata accept the same texts.
import { type Answer, Flaw, show } from "motif-grader";

export type Args = [pattern: string, alphabet: string];
type Transition = [from: number, character: string, to: number];

/** An automaton of m + 1 states that is built to be right reaches about m + 1 sets of states. */
const mostStateSets = 4000;

function readTransition(item: unknown, pattern: string, alphabet: string): Transition | Flaw {
  if (!Array.isArray(item) || item.length !== 3) {
    return new Flaw("not-a-transition", {
      en: `${show(item)} is not a transition [from, char, to].`,
      fr: `${show(item)} n’est pas une transition [départ, caractère, arrivée].`,
    });
  }
  const [from, character, to] = Array.from(item, (part) => (typeof part === "bigint" ? Number(part) : part));
  if (typeof character !== "string" || character.length !== 1 || !alphabet.includes(character)) {
    return new Flaw(character === "" ? "empty-label" : "label", {
      en: `In ${show(item)}, the label is not one character of the alphabet.`,
      fr: `Dans ${show(item)}, l’étiquette n’est pas un caractère de l’alphabet.`,
    });
  }
  if ([from, to].every((state) => Number.isInteger(state) && state >= 0 && state <= pattern.length)) {
    return [from, character, to];
  }
  return new Flaw("state", {
    en: `In ${show(item)}, a state is not an integer from 0 to ${pattern.length}.`,
    fr: `Dans ${show(item)}, un état n’est pas un entier de 0 à ${pattern.length}.`,
  });
}

function read(returned: unknown, pattern: string, alphabet: string): Transition[] | Flaw {
  if (!Array.isArray(returned)) {
    return new Flaw("not-an-array", {
      en: "An array of transitions is expected.",
      fr: "Un tableau de transitions est attendu.",
    });
  }
  const transitions: Transition[] = [];
  for (const item of returned) {
    const transition = readTransition(item, pattern, alphabet);
    if (transition instanceof Flaw) return transition;
    transitions.push(transition);
  }
  return transitions;
}

/** A set of states is the bits of a bigint. */
function stepper(transitions: Transition[]): (states: bigint, character: string) => bigint {
  const rows = new Map<string, bigint[]>();
  for (const [from, character, to] of transitions) {
    const row = rows.get(character) ?? [];
    row[from] = (row[from] ?? 0n) | (1n << BigInt(to));
    rows.set(character, row);
  }
  return (states, character) =>
    (rows.get(character) ?? []).reduce((next, to, from) => ((states >> BigInt(from)) & 1n ? next | to : next), 0n);
}

// The text is part of the id, so that a known mistake is recognised only by the same first disagreement.
function disagreement(text: string, accepted: boolean): Flaw {
  if (accepted) {
    return new Flaw(`accepts ${text}`, {
      en: `Your automaton accepts ${show(text)}, which does not end with the pattern.`,
      fr: `Votre automate accepte ${show(text)}, qui ne se termine pas par le motif.`,
    });
  }
  return new Flaw(`rejects ${text}`, {
    en: `Your automaton rejects ${show(text)}, which ends with the pattern.`,
    fr: `Votre automate rejette ${show(text)}, qui se termine pourtant par le motif.`,
  });
}

/** Runs both automata on all texts at once, shortest first. */
function check(actual: Transition[], expected: Transition[], pattern: string, alphabet: string): Flaw | undefined {
  const [stepOwn, stepRight] = [stepper(actual), stepper(expected)];
  const accepts = (states: bigint): boolean => states >> BigInt(pattern.length) === 1n;
  const reached = new Map([["1 1", { text: "", own: 1n, right: 1n }]]);
  for (const { text, own, right } of reached.values()) {
    if (accepts(own) !== accepts(right)) return disagreement(text, accepts(own));
    if (reached.size > mostStateSets) continue;
    for (const character of alphabet) {
      const next = { text: text + character, own: stepOwn(own, character), right: stepRight(right, character) };
      const key = `${next.own} ${next.right}`;
      if (!reached.has(key)) reached.set(key, next);
    }
  }
  return undefined;
}

export const automaton: Answer<Args, Transition[]> = { read, check, several: true };
