/** What `import … from "cursus"` gives. No other file of the package can be imported. */
export * from "./library/index.ts";
