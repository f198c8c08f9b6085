import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

/** `CHROMIUM` is taken on trust, so that the browser tests fail, and are not left out, where it is wrong. */
export const CHROMIUM = process.env.CHROMIUM || [...onPath, ON_MACOS].find((path) => existsSync(path));

/** As a global set-up, it has the last word of a run. */
export default function setup() {
  return () => {
    if (!CHROMIUM) console.warn("The browser tests were left out: install Chromium, or give its path in CHROMIUM.");
  };
}
