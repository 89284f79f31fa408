export function huffmanCodes(text: string): Map<string, string> {
    const liste = initListe(text);

    while (liste.length > 1) {
        const gauche = enleverPetit(liste);
        const droite = enleverPetit(liste);
        liste.push({ gauche, droite, valeur: gauche.valeur + droite.valeur });
    }

    const attente = liste.map((elem) => ({ elem, binaire: "" }));
    const sortie = new Map<string, string>();
    for (const { elem, binaire } of attente) {
        if (elem.lettre === undefined) {
            attente.push({ elem: elem.droite!, binaire: binaire + "1" });
            attente.push({ elem: elem.gauche!, binaire: binaire + "0" });
        } else {
            sortie.set(elem.lettre, binaire.padEnd(1, "0"));
        }
    }
    return sortie;
}

function enleverPetit(liste: Cellule[]): Cellule {
    const petit = liste.reduce((x, y) => (y.valeur < x.valeur ? y : x));
    liste.splice(liste.indexOf(petit), 1);
    return petit;
}

function initListe(chaine: string): Cellule[] {
    const nombre: { [car: string]: number } = {};
    chaine.split("").forEach((car) => {
        nombre[car] = car in nombre ? nombre[car] + 1 : 1;
    });
    return Object.keys(nombre).map((car) => ({ lettre: car, valeur: nombre[car] }));
}

interface Cellule {
    gauche?: Cellule;
    droite?: Cellule;
    lettre?: string;
    valeur: number;
}
