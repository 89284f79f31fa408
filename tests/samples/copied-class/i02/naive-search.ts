export function naiveSearch(text: string, pattern: string): number[] {
    // tableau qui va contenir les positions
    let tabPositions: number[] = [];

    // on parcourt le texte
    for (let i = 0; i < text.length - pattern.length; i++) {
        let trouve: boolean = true;
        // on parcourt le motif
        for (let j = 0; j < pattern.length; j++) {
            if (text.charAt(i + j) != pattern.charAt(j)) {
                trouve = false; // une lettre est différente
            }
        }
        if (trouve == true) {
            tabPositions.push(i);
        }
    }
    return tabPositions;
}
