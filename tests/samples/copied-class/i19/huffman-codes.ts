type Arbre =
  | { genre: "feuille"; masse: number; symbole: string }
  | { genre: "noeud"; masse: number; gauche: Arbre; droit: Arbre };

const inserer = (arbre: Arbre, foret: readonly Arbre[]): Arbre[] => [
  ...foret.filter(({ masse }) => masse <= arbre.masse),
  arbre,
  ...foret.filter(({ masse }) => masse > arbre.masse),
];

const reduire = ([gauche, droit, ...reste]: readonly Arbre[]): Arbre =>
  droit === undefined
    ? gauche
    : reduire(inserer({ genre: "noeud", masse: gauche.masse + droit.masse, gauche, droit }, reste));

function* mots(arbre: Arbre, mot: string): Generator<[string, string]> {
  switch (arbre.genre) {
    case "feuille":
      yield [arbre.symbole, mot];
      break;
    case "noeud":
      yield* mots(arbre.gauche, `${mot}0`);
      yield* mots(arbre.droit, `${mot}1`);
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  const histogramme = [...text].reduce(
    (h, s) => h.set(s, 1 + (h.get(s) ?? 0)),
    new Map<string, number>(),
  );
  if (histogramme.size < 2) return new Map([...histogramme.keys()].map((s) => [s, "0"]));

  const foret = [...histogramme].reduce<Arbre[]>(
    (f, [symbole, masse]) => inserer({ genre: "feuille", masse, symbole }, f),
    [],
  );
  return new Map(mots(reduire(foret), ""));
}
