/**
 * The web app. It runs in the browser and speaks only the public GraphQL API, so it imports nothing else of `src/`.
 * `views/` and `review/` hold one page a file, made of `parts/` and `charts/`; `language/` holds every word it says.
 */
import { render } from "preact";
import { followLinks } from "./address.ts";
import { App } from "./app.tsx";

followLinks();
render(<App />, document.getElementById("app") as HTMLElement);
