/** Texts and files of any length that would show work growing faster than their size. */

type Maker = (length: number) => string;

function series(piece: (at: number) => string): Maker {
  return (length) => {
    let text = "";
    for (let at = 0; text.length < length; at++) text += piece(at);
    return text;
  };
}

const repeated =
  (piece: string, before = "", after = ""): Maker =>
  (length) =>
    before + piece.repeat(length / piece.length) + after;

/** Another capitalised word for each number. */
function wordFor(number: number): string {
  const syllables = [...(number + 400).toString(20)].map((digit) => Number.parseInt(digit, 20));
  const word = syllables.map((digit) => "bdklmnrstv"[digit >> 1] + "ao"[digit & 1]).join("");
  return word[0].toUpperCase() + word.slice(1);
}

export const HOSTILE_TEXTS: Record<string, Maker> = {
  "capitalised words": series((at) => `${wordFor(at)} `),
  "one capitalised word, repeated": repeated("Velt "),
  commas: repeated(","),
  "one word": repeated("a", "A"),
  "one hyphenated word": repeated("Jean-"),
  initials: repeated("J. "),
  "opening brackets": repeated('("'),
  spaces: repeated(" \n", "Mr", "Velt"),
  "occupations with no end": repeated("deputy minister of the "),
  "one person, in every sentence": repeated("Prime Minister Mara Velt spoke. The minister left. "),
  "a new person in every sentence": series((at) => `Mayor Anna ${wordFor(at)} spoke. `),
  "a list of people": series((at) => `Anna ${wordFor(at)}, `),
  "namesakes by the thousand": series((at) => `Mr ${wordFor(at)} Velt spoke. `),
  "successors in one post": series((at) => `French Prime Minister Anna ${wordFor(at)} spoke. `),
  "quotations, with posts to guess": series((at) => `Anna ${wordFor(at % 60)} said "yes". The singer left. `),
  "one person in every firm": series((at) => `Mara Velt, chairman of ${wordFor(at)} Inc, spoke. `),
};

const ITEM = "<rss><channel><item><description>";

/** By file name. */
export const HOSTILE_FILES: Record<string, Maker> = {
  "commas.csv": repeated(",", "text,date\n"),
  "wide.csv": repeated("a,", "text,", "\nb"),
  "quotes.csv": repeated('"a,b\n', "text,date\n"),
  "open-quotes.csv": repeated('a"b",c,"d\n', "text,date\n"),
  "spaces.txt": repeated(" ", "a", "b"),
  "lines.txt": repeated("\n", "a", "b"),
  "spaces.jsonl": repeated(" ", '{"text":"a",', "x"),
  "commas.jsonl": repeated(", ", '{"text":"a"', "x"),
  "fields.jsonl": (length) => `{${series((at) => `"k${at}":1,`)(length)}"text":"a"}`,
  "braces.json": repeated('{"a"', "["),
  "brackets.md": repeated("[a]("),
  "stars.md": repeated("*a _"),
  "front-matter.md": (length) => `---\n${series((at) => `k${at}: a\n`)(length)}---\nText`,
  "comments.html": repeated("<!--", "<html>"),
  "angles.html": repeated("<a ", "<html>"),
  "paragraphs.html": repeated("<p>It rained, and it went on raining for the whole of the day.</p>", "<html><body>"),
  "spaces.html": repeated(" ", "<html><title>a", "b</title><p>Text</p>"),
  "entities.xml": repeated("&amp;", ITEM, "</description></item></channel></rss>"),
  "escaped-tags.xml": repeated("&lt;p ", ITEM, "</description></item></channel></rss>"),
  "items.xml": repeated("<item><description>a</description></item>", "<rss><channel>", "</channel></rss>"),
  "nexis.txt": repeated("LENGTH: 1\n\n", "1 of 1 DOCUMENTS\n\n"),
  "nexis-spaces.txt": repeated(" ", "1 of 1 DOCUMENTS\n\nA\n\n14 March 2006\n\nB\n\nC", "D"),
  "factiva.txt": repeated("1", "Document PHARE00020060314e23e00001\n", "\nDocument PHARE00020060314e23e00002\n"),
};
