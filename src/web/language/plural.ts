/** Writes a number with the form that it takes in a language. `#` stands for the number. */
export function pluralIn(locale: string): (one: string, many: string) => (count: number) => string {
  const rules = new Intl.PluralRules(locale);
  return (one, many) => (count) =>
    (rules.select(count) === "one" ? one : many).replace("#", count.toLocaleString(locale));
}
