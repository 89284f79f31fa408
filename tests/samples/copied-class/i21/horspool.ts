function getMoves(w: string): Map<string, number>
{
    const moves = new Map<string, number>();

    // je pars de l'avant-dernière lettre, la première rencontrée gagne
    for (let gap = 1; gap < w.length; gap += 1)
    {
        const ch = w[w.length-1-gap];
        if (!moves.has(ch))
        {
            moves.set(ch, gap);
        }
    }

    return moves;
}

export function horspool(source: string, word: string): number[]
{
    const answers: number[] = [];
    const moves = getMoves(word);
    const maxStart = source.length-word.length;
    let start = 0;

    while (start <= maxStart)
    {
        let left = word.length;
        while (left > 0 &&
               source[start+left-1] === word[left-1])
        {
            left -= 1;
        }

        if (left === 0)
        {
            answers.push(start);
            // pour les chevauchements
            start += 1;
        }
        else
        {
            const move = moves.get(source[start+word.length-1]);
            start += move === undefined
                ? word.length
                : move;
        }
    }

    return answers;
}
