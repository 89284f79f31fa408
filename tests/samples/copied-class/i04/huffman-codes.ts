/** Noeud de l'arbre de Huffman. */
class Noeud {
	poids: number;
	caractere: string;
	gauche?: Noeud;
	droite?: Noeud;

	constructor(poids: number, caractere: string, gauche?: Noeud, droite?: Noeud) {
		this.poids = poids;
		this.caractere = caractere;
		this.gauche = gauche;
		this.droite = droite;
	}

	estFeuille(): boolean {
		return this.gauche === undefined && this.droite === undefined;
	}
}

/**
 * Crée une feuille par caractère distinct.
 */
function creerFeuilles(texte: string): Noeud[] {
	const feuilles = new Map<string, Noeud>();
	for (const caractere of texte) {
		if (!feuilles.has(caractere)) {
			feuilles.set(caractere, new Noeud(0, caractere));
		}
		feuilles.get(caractere)!.poids++;
	}
	return Array.from(feuilles.values());
}

/**
 * Retire et renvoie l'arbre le plus léger.
 */
function extraireMin(foret: Noeud[]): Noeud {
	let indiceMin = 0;
	for (let k = 1; k < foret.length; k++) {
		if (foret[k].poids < foret[indiceMin].poids) {
			indiceMin = k;
		}
	}
	return foret.splice(indiceMin, 1)[0];
}

/**
 * Parcours en profondeur qui remplit la table.
 */
function parcourir(noeud: Noeud, chemin: string, table: Map<string, string>): void {
	if (noeud.estFeuille()) {
		table.set(noeud.caractere, chemin);
	} else {
		parcourir(noeud.gauche!, chemin + "0", table);
		parcourir(noeud.droite!, chemin + "1", table);
	}
}

export function huffmanCodes(text: string): Map<string, string> {
	const table = new Map<string, string>();
	const foret = creerFeuilles(text);
	if (foret.length === 1) {
		table.set(foret[0].caractere, "0");
	} else if (foret.length > 1) {
		while (foret.length > 1) {
			const premier = extraireMin(foret);
			const second = extraireMin(foret);
			foret.push(new Noeud(premier.poids + second.poids, "", premier, second));
		}
		parcourir(foret[0], "", table);
	}
	return table;
}
