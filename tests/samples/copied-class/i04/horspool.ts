/**
 * Construit la table des décalages (sans le dernier caractère).
 * @param motif le motif cherché
 */
function construireTable(motif: string): Map<string, number> {
	const table = new Map<string, number>();
	for (let k = 0; k < motif.length - 1; k++) {
		table.set(motif[k], motif.length - k - 1);
	}
	return table;
}

/**
 * Compare la fenêtre de droite à gauche.
 */
function estPresent(texte: string, motif: string, indice: number): boolean {
	for (let k = motif.length - 1; k >= 0; k--) {
		if (texte[indice + k] !== motif[k]) {
			return false;
		}
	}
	return true;
}

/**
 * Recherche de Horspool.
 * @returns la liste des occurrences
 */
export function horspool(text: string, pattern: string): number[] {
	const occurrences: number[] = [];
	const table = construireTable(pattern);
	let indice = 0;
	while (indice + pattern.length <= text.length) {
		if (estPresent(text, pattern, indice)) {
			occurrences.push(indice);
		}
		const dernier = text[indice + pattern.length - 1];
		if (table.has(dernier)) {
			indice += table.get(dernier)!;
		} else {
			indice += pattern.length;
		}
	}
	return occurrences;
}
