import type { Fields } from "./reader.ts";

type Item = Record<string, unknown>;

/** Version 3 writes in camel case the names that the others write in lower case. */
function lowerCased(value: unknown): Item {
  return Object.fromEntries(Object.entries(value ?? {}).map(([name, inner]) => [name.toLowerCase(), inner]));
}

/** IPTC's News in JSON, versions 1 to 3. */
export function isNinjs(value: Item): boolean {
  if ("text" in value) return false;
  const dated = "versioncreated" in value || "versionCreated" in value;
  return (
    Array.isArray(value.headlines) || Array.isArray(value.bodies) || (dated && ("uri" in value || "guid" in value))
  );
}

function mainOf(list: unknown): Item | undefined {
  const variants = Array.isArray(list) ? list.map(lowerCased) : [];
  const isHtml = ({ contenttype, role }: Item): boolean => /html|xml/.test(`${contenttype} ${role}`);
  return variants.find(({ role }) => role === "main") ?? variants.find(isHtml) ?? variants[0];
}

export function ninjsFields(value: Item): Fields {
  const item = lowerCased(value);
  // The marked-up body comes first, since it alone keeps the paragraphs.
  const bodies = [
    mainOf(item.bodies)?.value,
    item.body_html,
    item.body_xhtml,
    item.body_nitf,
    item.body_text,
    item.body,
  ];
  const captions = [mainOf(item.descriptions)?.value, item.description_html, item.description_text];
  const body = [...bodies, ...captions].find((found) => typeof found === "string" && found !== "") as
    | string
    | undefined;
  return {
    id: item.uri ?? item.guid,
    title: mainOf(item.headlines)?.value ?? item.headline ?? item.title,
    date: item.firstcreated ?? item.contentcreated ?? item.versioncreated,
    declaredLanguage: typeof item.language === "string" ? item.language : undefined,
    source: [item.source, item.copyrightholder].find((name) => typeof name === "string"),
    html: body ?? "",
  };
}
