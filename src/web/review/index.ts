/** The editors' pages and controls, which need the write token, and the concordance, which they work beside. */
export { ConcordancePage } from "./concordance.tsx";
export { MentionActions, SelectionBar, useSelection } from "./mentions.tsx";
export { Notice } from "./notice.tsx";
export { REVIEW_PAGES, ReviewPage } from "./review.tsx";
export { ReaderSignIn } from "./sign-in.tsx";
