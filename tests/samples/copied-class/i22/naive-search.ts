export function naiveSearch(text: string, pattern: string): number[] {
    const sortie: number[] = [];
    const tabMotif = pattern.split("");
    const tabTexte = text.split("");

    for (let pos = 0; tabTexte.length - pos >= tabMotif.length; pos++) {
        if (identique(tabTexte, tabMotif, pos)) {
            sortie.push(pos);
        }
    }
    return sortie;
}

function identique(tabTexte: string[], tabMotif: string[], pos: number): boolean {
    return tabMotif.every((car, i) => tabTexte[pos + i] === car);
}
