/**
 * Seeded English and French news about made-up people, streamed at any size. Attention to posts, surnames and first
 * names follows Zipf's law; holders succeed one another and move up from post to post.
 */
export { articlesOnTheFamous, generateArticles, MENTIONS_AN_ARTICLE } from "./articles.ts";
export { corpusOfSize, writeArticles } from "./file.ts";
