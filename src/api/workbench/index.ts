/** The grammar workbench over GraphQL, one tool a file, with the types that only it uses. */
import "./check.ts";
import "./explain.ts";
import "./graphs.ts";
import "./locate.ts";
import "./own-files.ts";
import "./proposals.ts";
import "./reindex.ts";
import "./review.ts";
import "./terms.ts";
