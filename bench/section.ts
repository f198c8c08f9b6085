/** Runs one section for `main.ts`, and sends it the figures. */
const [section, setup] = process.argv.slice(2);
const { measure } = await import(`./${section}.ts`);
process.send?.(await measure(JSON.parse(setup)), () => process.exit());

export {};
