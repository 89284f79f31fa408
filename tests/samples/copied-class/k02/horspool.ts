export function horspool(text: string, pattern: string): number[] {
    let posiciones: number[] = [];
    let tabla: any = {};
    // tabla de saltos (la ultima letra no se pone!!)
    for (let i = 0; i < pattern.length - 1; i++) {
        tabla[pattern.charAt(i)] = pattern.length - i - 1;
    }

    let i = 0;
    while (i + pattern.length <= text.length) {
        let encontrado = true;
        for (let j = 0; j < pattern.length; j++) {
            if (text.charAt(i + j) != pattern.charAt(j)) {
                encontrado = false;
                break; // sin esto se pasa del presupuesto
            }
        }
        if (encontrado == true) {
            posiciones.push(i);
        }
        let ultima = text.charAt(i + pattern.length - 1);
        if (tabla[ultima] == undefined) {
            i = i + pattern.length;
        } else {
            i = i + tabla[ultima];
        }
    }
    return posiciones;
}
