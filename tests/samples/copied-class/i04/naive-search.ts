/**
 * Vérifie si le motif se trouve dans le texte à l'indice donné.
 * @param texte le texte
 * @param motif le motif cherché
 * @param indice début de la fenêtre
 */
function estPresent(texte: string, motif: string, indice: number): boolean {
	for (let k = 0; k < motif.length; k++) {
		if (texte[indice + k] !== motif[k]) {
			return false;
		}
	}
	return true;
}

/**
 * Recherche naïve.
 * @returns la liste des occurrences
 */
export function naiveSearch(text: string, pattern: string): number[] {
	const occurrences: number[] = [];
	for (let indice = 0; indice + pattern.length <= text.length; indice++) {
		if (estPresent(text, pattern, indice)) {
			occurrences.push(indice);
		}
	}
	return occurrences;
}
