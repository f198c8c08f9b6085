import { isIP } from "node:net";
import { Refusal } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import type { ServerSettings } from "../options.ts";

const ANY = "*";
const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+?)\.?)(?::\d{1,5})?$/i;

function nameIn(host: string): string | undefined {
  const [, address, name] = HOST.exec(host) ?? [];
  return (address ?? name)?.toLowerCase();
}

function allowedName(given: string): string {
  const name = given === ANY ? ANY : nameIn(given);
  if (name) return name;
  throw new Error(`an allowed host is a name such as news.example, not ${JSON.stringify(given)}`);
}

function allowedOrigin(given: string): string {
  if (given === ANY) return ANY;
  const url = /^https?:\/\/[^/*@?#]+\/?$/i.test(given) && URL.canParse(given) && new URL(given);
  if (url) return url.origin;
  throw new Error(`an allowed origin is written like https://desk.example, not ${JSON.stringify(given)}`);
}

const quoted = (text: string): string => JSON.stringify(text.slice(0, 100));

/** Makes the check that keeps the pages of other sites out. It throws, or adds the headers that let a page in. */
export function siteCheck({
  host,
  allowedHosts = [],
  allowedOrigins = [],
}: ServerSettings): (exchange: Exchange) => void {
  const names = new Set(allowedHosts.map(allowedName));
  const origins = new Set(allowedOrigins.map(allowedOrigin));
  // A proxy may put its own Host on the requests of our own page.
  const ownOrigins = new Set([...names].flatMap((name) => [`https://${name}`, `http://${name}`]));

  /** DNS rebinding points a name of the attacker's at us. No outside DNS answers for an address or for localhost. */
  function checkHost(given: string): void {
    const name = nameIn(given);
    const isOurs = name && (isIP(name) || /(^|\.)localhost$/.test(name) || name === host?.toLowerCase());
    if (isOurs || (name && (names.has(name) || names.has(ANY)))) return;
    const message = `This server does not answer to the name ${quoted(name ?? given)}. To allow it, use --allow-host or CURSUS_ALLOWED_HOSTS.`;
    throw new Refusal(403, "HOST_NOT_ALLOWED", message);
  }

  function refuseOrigin(origin: string): never {
    const message = `The pages of ${origin} may not call this server. To allow them, use --allow-origin or CURSUS_ALLOWED_ORIGINS.`;
    throw new Refusal(403, "ORIGIN_NOT_ALLOWED", message);
  }

  return ({ request: { method, headers }, response }) => {
    const forwarded = (headers["x-forwarded-host"] as string | undefined)?.split(/ *, */) ?? [];
    const hosts = headers.host === undefined ? forwarded : [headers.host, ...forwarded];
    hosts.forEach(checkHost);
    if (origins.size > 0) response.setHeader("vary", "origin");

    const { origin } = headers;
    if (origin === undefined) {
      // An image or a script names no origin. A link that a reader follows from elsewhere is welcome.
      const isForeign = /^(cross|same)-site$/.test(String(headers["sec-fetch-site"]));
      if (isForeign && headers["sec-fetch-dest"] !== "document") refuseOrigin("another site");
      return;
    }
    if (origins.has(origin) || origins.has(ANY)) {
      response.setHeader("access-control-allow-origin", origin);
      response.setHeader("access-control-expose-headers", "retry-after, content-disposition");
      if (method !== "OPTIONS") return;
      response.setHeader("access-control-allow-methods", "GET, POST");
      response.setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "");
      response.setHeader("access-control-max-age", 7200);
      return;
    }
    const isOwn =
      ownOrigins.has(origin) || hosts.some((own) => origin === `http://${own}` || origin === `https://${own}`);
    if (!isOwn) refuseOrigin(quoted(origin));
  };
}
