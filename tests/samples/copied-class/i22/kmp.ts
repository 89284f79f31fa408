export function kmp(text: string, pattern: string): number[] {
    let nb = 0;
    const tabMotif = pattern.split("");
    const sortie: number[] = [];
    const retours = calculRetours(tabMotif);
    const tabTexte = text.split("");

    tabTexte.forEach((car, pos) => {
        nb = etape(tabMotif, retours, nb, car);
        if (nb >= tabMotif.length) {
            nb = retours[retours.length - 1];
            sortie.push(pos - (tabMotif.length - 1));
        }
    });
    return sortie;
}

function calculRetours(tabMotif: string[]): number[] {
    const retours = tabMotif.map(() => 0);
    for (let i = 1; i < tabMotif.length; i++) {
        retours[i] = etape(tabMotif, retours, retours[i - 1], tabMotif[i]);
    }
    return retours;
}

function etape(tabMotif: string[], retours: number[], nb: number, car: string): number {
    while (tabMotif[nb] !== car) {
        if (nb === 0) {
            return 0;
        }
        nb = retours[nb - 1];
    }
    return nb + 1;
}
