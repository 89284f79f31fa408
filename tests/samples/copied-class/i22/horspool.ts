export function horspool(text: string, pattern: string): number[] {
    let pos = 0;
    const sortie: number[] = [];
    const tabMotif = pattern.split("");
    const pas = calculPas(tabMotif);
    const tabTexte = text.split("");

    while (tabTexte.length - pos >= tabMotif.length) {
        const erreur = chercheErreur(tabTexte, tabMotif, pos);
        if (erreur < 0) {
            sortie.push(pos);
        }
        const carFin = tabTexte[pos + tabMotif.length - 1];
        pos += carFin in pas ? pas[carFin] : tabMotif.length;
    }
    return sortie;
}

function chercheErreur(tabTexte: string[], tabMotif: string[], pos: number): number {
    for (let i = tabMotif.length - 1; i >= 0; i--) {
        if (tabTexte[pos + i] !== tabMotif[i]) {
            return i;
        }
    }
    return -1;
}

function calculPas(tabMotif: string[]): { [car: string]: number } {
    const pas: { [car: string]: number } = {};
    tabMotif.slice(0, -1).forEach((car, i) => {
        pas[car] = tabMotif.length - (i + 1);
    });
    return pas;
}
