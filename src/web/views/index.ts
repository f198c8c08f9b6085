/** The pages that anyone can read. */
export { ArticlePage } from "./article.tsx";
export { HomePage } from "./home.tsx";
export { PersonPage } from "./person.tsx";
export { RolePage } from "./role.tsx";
export { SearchPage } from "./search.tsx";
export { TryPage } from "./try.tsx";
