/**
 * Calcule le plus long bord de chaque préfixe.
 * @param motif le motif cherché
 */
function calculerBords(motif: string): number[] {
	const bords: number[] = [0];
	for (let k = 1; k < motif.length; k++) {
		let longueur = bords[k - 1];
		while (longueur > 0 && motif[longueur] !== motif[k]) {
			longueur = bords[longueur - 1];
		}
		bords.push(motif[longueur] === motif[k] ? longueur + 1 : 0);
	}
	return bords;
}

/**
 * Recherche de Knuth-Morris-Pratt.
 * @returns la liste des occurrences
 */
export function kmp(text: string, pattern: string): number[] {
	const occurrences: number[] = [];
	const bords = calculerBords(pattern);
	let nbEgaux = 0;
	for (let indice = 0; indice < text.length; indice++) {
		const caractere = text[indice];
		while (nbEgaux > 0 && pattern[nbEgaux] !== caractere) {
			nbEgaux = bords[nbEgaux - 1];
		}
		if (pattern[nbEgaux] === caractere) {
			nbEgaux++;
		}
		if (nbEgaux === pattern.length) {
			occurrences.push(indice - pattern.length + 1);
			nbEgaux = bords[pattern.length - 1];
		}
	}
	return occurrences;
}
