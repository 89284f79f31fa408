// donne de combien on doit avancer pour une lettre
function calculerSaut(lettre: string, pattern: string): number {
    let saut: number = pattern.length;
    for (let i = 0; i < pattern.length - 1; i++) {
        if (pattern.charAt(i) == lettre) {
            saut = pattern.length - 1 - i;
        }
    }
    return saut;
}

export function horspool(text: string, pattern: string): number[] {
    let tabPositions: number[] = [];
    let tabSauts: number[] = [];

    // on remplit la table pour les 256 caractères
    for (let c = 0; c < 256; c++) {
        tabSauts.push(calculerSaut(String.fromCharCode(c), pattern));
    }

    let debut: number = 0;
    while (debut + pattern.length <= text.length) {
        let trouve: boolean = true;
        for (let j = 0; j < pattern.length && trouve == true; j++) {
            if (text.charAt(debut + j) != pattern.charAt(j)) {
                trouve = false;
            }
        }
        if (trouve == true) {
            tabPositions.push(debut);
        }
        // on regarde la dernière lettre de la fenêtre
        let derniere: number = text.charCodeAt(debut + pattern.length - 1);
        debut = debut + tabSauts[derniere];
    }
    return tabPositions;
}
