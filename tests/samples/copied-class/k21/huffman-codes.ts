export function huffmanCodes(text: string): Map<string, string>
{
    const lista: Tree[] = [];
    const output = new Map<string, string>();

    countLetters(text).forEach((peso, letra) => { addSorted(lista, {peso: peso, kids: [], letra: letra}); });

    if (lista.length === 1) output.set(lista[0].letra, '1');
    else if (lista.length > 1)
    {
        while (lista.length !== 1)
        {
            const pair = lista.splice(0, 2);
            const suma = pair[0].peso+pair[1].peso;
            addSorted(lista, {peso: suma, kids: pair, letra: ''});
        }
        recorrer(lista[0], '', output);
    }

    return output;
}

function recorrer(tree: Tree, camino: string, output: Map<string, string>): void
{
    if (tree.kids.length === 0) output.set(tree.letra, camino);
    else
    {
        recorrer(tree.kids[1], camino+'1', output);
        recorrer(tree.kids[0], camino+'0', output);
    }
}

function countLetters(text: string): Map<string, number>
{
    const veces = new Map<string, number>();

    for (let k = 0; k < text.length; k++)
    {
        const old = veces.get(text[k]);
        if (old === undefined) veces.set(text[k], 1);
        else veces.set(text[k], old+1);
    }

    return veces;
}

// the list is always ordered from less to more weight
function addSorted(lista: Tree[], item: Tree): void
{
    let pos = 0;
    while (pos < lista.length && lista[pos].peso < item.peso) pos++;
    lista.splice(pos, 0, item);
}

interface Tree { peso: number; kids: Tree[]; letra: string; }
