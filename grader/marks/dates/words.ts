// The words of dates in many languages, as the system's own locale data spells them.

const otherLocales = `af ar ar-SY az be bg bn bs ca cs cy da de de-AT el es es-MX et eu fa fi fil ga gl he hi hr hu hy id is
  it ja ka kk ko lt lv mk ms nb nl nn pl pt pt-PT ro ru sk sl sq sr sr-Latn sv sw ta th tr uk ur uz vi zh zh-TW`;

/** What people and platforms write around the figures, beyond the locale data. */
const commonFillers = "t er st nd rd th o a at la le of the an den uhr uur h hs hrs horas ore godz 分 분";

export interface Meaning {
  locale: string;
  /** From 1: January, or Monday. */
  number: number;
}

/** By phrase: the tokens of a name, joined by spaces. */
export interface Vocabulary {
  months: Map<string, Meaning[]>;
  weekdays: Map<string, Meaning[]>;
  /** 1 for the morning and 2 for the afternoon. */
  halves: Map<string, Meaning[]>;
  fillers: Set<string>;
}

/** Words, ideographs and numbers. Only accents go: in Indic scripts, marks tell one month from another. */
export function tokensOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ʼ", " ");
  return plain.normalize("NFC").match(/\d+|\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}])+/gu) ?? [];
}

export function phraseOf(tokens: string[]): string {
  return tokens.map((token) => token.replace(/^0(?=\d)/, "")).join(" ");
}

function learn(names: Map<string, Meaning[]>, name: string, meaning: Meaning): void {
  const phrase = phraseOf(tokensOf(name));
  if (/\p{L}/u.test(phrase)) names.set(phrase, [...(names.get(phrase) ?? []), meaning]);
}

/** A month also goes with the letters that touch it, as in `3月` or `martxoaren`. */
function monthNamesIn(parts: Intl.DateTimeFormatPart[]): string[] {
  const at = parts.findIndex(({ type }) => type === "month");
  const literal = (index: number): string => (parts[index]?.type === "literal" ? parts[index].value : "");
  const [before, after] = [/(?<=\s)\p{L}+$/u.exec(literal(at - 1)), /^\p{L}+/u.exec(literal(at + 1))];
  return [parts[at].value, `${before?.[0] ?? ""}${parts[at].value}${after?.[0] ?? ""}`];
}

function addLocale(vocabulary: Vocabulary, locale: string): void {
  const formatter = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" });
  for (const width of ["long", "short"] as const) {
    // In a date, many languages decline the month.
    const [alone, inDate] = [
      formatter({ month: width }),
      formatter({ weekday: width, day: "numeric", month: width, year: "numeric" }),
    ];
    for (let number = 1; number <= 12; number++) {
      const day = Date.UTC(2024, number - 1, 1);
      const names = new Set([alone.format(day), ...monthNamesIn(inDate.formatToParts(day))]);
      for (const name of names) learn(vocabulary.months, name, { locale, number });
    }
    for (let number = 1; number <= 7; number++) {
      // 2024 began on a Monday.
      const name = inDate.formatToParts(Date.UTC(2024, 0, number)).find(({ type }) => type === "weekday")?.value ?? "";
      if (!/\d/.test(name)) learn(vocabulary.weekdays, name, { locale, number });
    }
  }
  const withTimes = [
    formatter({ dateStyle: "full", timeStyle: "short", hour12: true }),
    formatter({ dateStyle: "long", timeStyle: "short" }),
    formatter({ dayPeriod: "short" }),
  ];
  for (const [at, hour] of [9, 15].entries()) {
    const [time, number] = [Date.UTC(2024, 0, 1, hour), at + 1];
    for (const { type, value } of withTimes.flatMap((format) => format.formatToParts(time))) {
      if (type === "dayPeriod") learn(vocabulary.halves, value, { locale, number });
      if (type === "literal") for (const token of tokensOf(value)) vocabulary.fillers.add(token);
    }
  }
}

function vocabularyOf(locales: string[]): Vocabulary {
  const fillers = new Set(commonFillers.split(" "));
  const vocabulary: Vocabulary = { months: new Map(), weekdays: new Map(), halves: new Map(), fillers };
  for (const locale of Intl.DateTimeFormat.supportedLocalesOf(locales)) addLocale(vocabulary, locale);
  return vocabulary;
}

const built: Vocabulary[] = [];

/** English and French first: the rest takes a moment to load. */
export function* vocabularies(): Generator<Vocabulary> {
  const own = ["en", "en-CA", "fr"];
  for (const [at, locales] of [own, [...own, ...otherLocales.split(/\s+/)]].entries()) {
    built[at] ??= vocabularyOf(locales);
    yield built[at];
  }
}
