/* Exercise: Huffman coding */

type Pile = {
    letters: string[];
    total: number;
};

/* extract-min operation */
function takeLightest(piles: Pile[]): Pile
{
    let best = 0;
    let worst = piles.length-1;
    for (let place=1; place<piles.length; place++)
    {
        if (piles[place].total < piles[best].total)
            best = place;
    }
    return piles.splice(best, 1)[0];
}

/* size of the encoded message */
function encodedLength(text: string, codes: Map<string, string>): number
{
    let bits = 0;
    for (const c of text)
        bits += (codes.get(c) || '').length;
    return bits;
}

export function huffmanCodes(text: string): Map<string, string>
{
    const table = new Map<string, string>();
    const fixedCost = text.length*8;
    const piles: Pile[] = [];

    /* frequencies */
    for (const letter of text)
    {
        const existing = piles.find(pile => pile.letters[0] === letter);
        if (existing === undefined)
        {
            piles.push({letters: [letter], total: 1});
            table.set(letter, '');
        }
        else
            existing.total = existing.total+1;
    }

    if (piles.length > text.length)
    {
        table.clear();
        return table;
    }

    /* single symbol case */
    if (piles.length === 1)
        table.set(text.charAt(0), '0');

    /* greedy merging */
    while (piles.length > 1)
    {
        const first = takeLightest(piles);
        const second = takeLightest(piles);
        const difference = second.total-first.total;

        for (const letter of first.letters)
            table.set(letter, '0'+table.get(letter));
        for (const letter of second.letters)
            table.set(letter, '1'+table.get(letter));

        piles.push({
            letters: first.letters.concat(second.letters),
            total: first.total+second.total
        });
    }
    return table;
}
