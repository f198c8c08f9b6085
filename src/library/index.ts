/**
 * The functions for other programs. Their types are written out here, and not borrowed from the folders above, so
 * that no change inside becomes a promise by accident. Each loads what it needs when it is first called.
 */

export type { Limits, LogLevel, RunningServer, ServerOptions } from "../api/options.ts";
export {
  type AnnotatedArticle,
  type AnnotatedMention,
  type AnnotatedOccupation,
  type AnnotateOptions,
  type Article,
  annotate,
  type PersonLink,
  type Span,
} from "./annotate.ts";
export { startServer } from "./server.ts";
export { type TranslateOptions, type Translation, translate } from "./translate.ts";
