/** wink-nlp, the peer of the reading figures: sentences, parts of speech and entities. */
import model from "wink-eng-lite-web-model";
import winkNlp from "wink-nlp";

export interface Text {
  title?: string;
  text: string;
}

export function megabytesOf(articles: readonly Text[]): number {
  return articles.reduce((sum, { title, text }) => sum + Buffer.byteLength((title ?? "") + text), 0) / 1e6;
}

export function winkReader(): (article: Text) => unknown {
  const nlp = winkNlp(model, ["sbd", "pos", "ner"]);
  return ({ title, text }) => nlp.readDoc(title ? `${title}\n${text}` : text);
}

/** Megabytes of title and text in a second, once the model is loaded. */
export function winkRate(articles: readonly Text[]): number {
  const read = winkReader();
  const start = performance.now();
  for (const article of articles) read(article);
  return megabytesOf(articles) / ((performance.now() - start) / 1000);
}
