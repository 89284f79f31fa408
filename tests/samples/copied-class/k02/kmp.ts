export function kmp(text: string, pattern: string): number[] {
    let posiciones: number[] = [];
    let fallo: number[] = [];
    // para cada trozo busco el borde mas largo
    for (let i = 1; i <= pattern.length; i++) {
        let trozo = pattern.substring(0, i);
        let mejor = 0;
        for (let l = 1; l < i; l++) {
            if (trozo.substring(0, l) == trozo.substring(i - l)) {
                mejor = l;
            }
        }
        fallo.push(mejor);
    }

    let cont = 0;
    for (let i = 0; i < text.length; i++) {
        if (text.charAt(i) == pattern.charAt(cont)) {
            cont++;
        } else if (cont > 0) {
            cont = fallo[cont - 1];
        }
        if (cont == pattern.length) {
            posiciones.push(i - pattern.length + 1);
            cont = fallo[cont - 1];
        }
    }
    return posiciones;
}
