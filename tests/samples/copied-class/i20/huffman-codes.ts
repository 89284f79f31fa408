class Noeud {
    lettre: string = "";
    freq: number = 0;
    fg: Noeud | null = null;
    fd: Noeud | null = null;
}

export function huffmanCodes(text: string): Map<string, string> {
    const codes: Map<string, string> = new Map();
    if (text.length == 0) return codes;
    // fréquences
    const freq: Map<string, number> = new Map();
    for (let i = 0; i < text.length; i++) {
        freq.set(text[i], (freq.get(text[i]) || 0) + 1);
    }
    // feuilles
    const file: Noeud[] = [];
    freq.forEach((valeur, cle) => {
        const feuille = new Noeud();
        feuille.lettre = cle;
        feuille.freq = valeur;
        file.push(feuille);
    });
    // arbre
    while (file.length > 1) {
        file.sort((a, b) => a.freq - b.freq);
        const pere = new Noeud();
        pere.fg = file.shift()!;
        pere.fd = file.shift()!;
        pere.freq = pere.fg.freq + pere.fd.freq;
        file.push(pere);
    }
    function coder(n: Noeud, code: string): void {
        if (n.fg == null || n.fd == null) {
            codes.set(n.lettre, code == "" ? "0" : code);
        } else {
            coder(n.fg, "0" + code);
            coder(n.fd, "1" + code);
        }
    }
    coder(file[0], "");
    return codes;
}
