export function kmp(text: string, pattern: string): number[] {
    let tabPositions: number[] = [];
    let compteur: number = 0; // nombre de lettres qui sont bonnes

    for (let i = 0; i < text.length; i++) {
        if (text.charAt(i) == pattern.charAt(compteur)) {
            compteur++;
        } else if (text.charAt(i) == pattern.charAt(0)) {
            // ça peut être le début d'un nouveau mot
            compteur = 1;
        } else {
            compteur = 0;
        }

        if (compteur == pattern.length) {
            tabPositions.push(i - pattern.length + 1);
            compteur = 0;
        }
    }
    // je n'ai pas compris où mettre la fonction d'échec
    return tabPositions;
}
