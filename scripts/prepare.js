// npm runs this after `npm ci`, before `npm pack`, and when it installs Cursus from a git address.
import { runNode } from "./run.js";

// It also does at each `npx cursus` in a clone, which must start at once.
if (process.env.npm_command !== "exec") {
  for (const script of ["install", "build", "declarations"]) runNode([`scripts/${script}.js`]);
}
