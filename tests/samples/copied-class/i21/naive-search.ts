export function naiveSearch(source: string, word: string): number[]
{
    const answers: number[] = [];

    // dernière place où le motif rentre encore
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

        // plus rien à vérifier => c'est bon
        if (left === 0)
        {
            answers.push(start);
        }
        start += 1;
    }

    return answers;
}
