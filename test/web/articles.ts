import type { Article } from "../../src/text/index.ts";
import { ARTICLES as MINISTERS } from "../api/articles.ts";

export const HOSTILE: Article = {
  id: "html",
  date: "2012-03-04",
  language: "en",
  source: "<i>Wire</i>",
  url: " JavaScript:window.ran=true",
  title: '=1+1 <img src="x" onerror="window.ran=true">',
  text: '<script>window.ran=true</script> Then <b>the judge</b> met Senator Mara Velt &amp; others <a href="//other.example">here</a>.',
};

/** More mentions than one page of sentences shows. */
const DIARY = Array.from({ length: 45 }, (_, at) => ({
  id: `diary-${at}`,
  date: new Date(Date.UTC(2015, 0, 1 + 2 * at)).toISOString().slice(0, 10),
  language: "en" as const,
  source: "The Courier",
  url: `https://courier.example/${at}`,
  title: `Diary ${at}`,
  text: `Senator Alice Durnay opened school number ${at}.`,
}));

export const ARTICLES: Article[] = [
  ...MINISTERS,
  ...DIARY,
  HOSTILE,
  ...[
    ["1960-01-05", "Olav Brenne"],
    ["1960-03-09", "Olav Brenne"],
    ["2005-03-09", "Ingrid Vestly"],
  ].map(([date, name]) => ({ date, language: "en" as const, text: `Norwegian prime minister ${name} spoke.` })),
  {
    id: "wed",
    date: "2010-05-05",
    language: "en",
    text: "Mrs Karen Lindholm, a novelist, won a prize. Mrs Lindholm wept.",
  },
  { id: "goal", date: "2010-06-06", language: "en", text: "Goalkeeper Erik Lindholm saved a penalty." },
];
