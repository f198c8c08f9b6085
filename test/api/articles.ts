import type { Article } from "../../src/text/index.ts";

const SOURCES = { en: "The Courier", fr: "La Gazette" };

function article(id: string, date: string | undefined, language: "en" | "fr", text: string, title?: string): Article {
  return { id, date, language, source: SOURCES[language], text, title };
}

/** Three Danish finance ministers in turn, the second also a mayor; another Holbek; a man called Le Juge. */
export const ARTICLES = [
  article("a1", "2001-03-05", "en", "Danish finance minister Peter Ravnsted presented his budget."),
  article("a2", "2002-09-10", "fr", "Le ministre danois des Finances, Peter Ravnsted, a baissé les impôts."),
  article(
    "b1",
    "2004-02-02",
    "en",
    "Karen Holbek, who has been Denmark's finance minister since November 2003, spoke on Monday. Mrs Holbek was calm.",
  ),
  article(
    "b2",
    "2004-02-20",
    "fr",
    "Il pleuvait 🌧 sur la ville. Mme Karen Holbek, maire d'Odense, a ouvert le pont.",
    "Karen Holbek ouvre un pont",
  ),
  article("b3", "2004-06-07", "en", "The Danish finance minister declined to comment."),
  article("b4", "2005-01-12", "fr", "Karen Holbek a voyagé."),
  article("b5", "2005-03-01", "en", "Danish finance minister Karen Holbek raised a tax."),
  article("b6", undefined, "en", "Danish finance minister Karen Holbek likes sailing."),
  article("c1", "2008-05-14", "en", "Danish finance minister Henrik Solvang cut spending."),
  article("c2", "2009-05-14", "en", "Henrik Solvang, the Danish finance minister, went to Oslo."),
  article("d1", "2004-04-04", "en", "Mr Thomas Holbek, a cardiologist, led the trial."),
  article("e1", "2006-06-06", "en", "Swedish finance minister Anna Lindvarg met the unions."),
  article("f1", "2007-01-08", "fr", "M. Étienne Le Juge, ministre français de la Culture, a visité le musée."),
  article("f2", "2007-01-09", "fr", "La juge Claire Vasselot a rendu sa décision."),
];
