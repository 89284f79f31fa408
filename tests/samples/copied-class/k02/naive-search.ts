export function naiveSearch(text: string, pattern: string): number[] {
    let posiciones: number[] = [];
    // recorro todo el texto
    for (let i = 0; i < text.length - pattern.length; i++) {
        let encontrado = true;
        for (let j = 0; j < pattern.length; j++) {
            if (text.charAt(i + j) != pattern.charAt(j)) {
                encontrado = false; // hay una letra distinta
            }
        }
        if (encontrado == true) {
            posiciones.push(i);
        }
    }
    return posiciones;
}
