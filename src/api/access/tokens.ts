import { createHash, timingSafeEqual } from "node:crypto";
import { codedError, Refusal } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import type { ServerSettings } from "../options.ts";

export interface Tokens {
  isEditor(authorization: string | undefined): boolean;
  /** Throws unless the request may read. A browser answers a `Basic` challenge by asking its user. */
  requireReader(exchange: Exchange, challenge: "Basic" | "Bearer"): void;
  requireEditor(exchange: Exchange): void;
}

/** Digests have one length, so that the time taken tells nothing of the token's. */
function digestOf(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}

function matcher(what: string, token: string | undefined): (given: string) => boolean {
  if (!token) return () => false;
  if (!/^[!-~]([ -~]*[!-~])?$/.test(token)) {
    throw new Error(`the ${what} token must be printable ASCII with no space at its ends, since a header carries it`);
  }
  const digest = digestOf(token);
  return (given) => timingSafeEqual(digestOf(given), digest);
}

function bearerIn(authorization = ""): string[] {
  return /^Bearer +(.*)$/i.exec(authorization)?.slice(1) ?? [];
}

/** The token may stand as the password or as the user's name. */
function basicIn(authorization = ""): string[] {
  const encoded = /^Basic +(.*)$/i.exec(authorization)?.[1];
  return /^([^:]*):(.*)$/s.exec(Buffer.from(encoded ?? "", "base64").toString())?.slice(1) ?? [];
}

export function tokensOf({ writeToken, readToken }: ServerSettings): Tokens {
  if (readToken && readToken === writeToken) throw new Error("the read token must differ from the write token");
  const [writes, reads] = [matcher("write", writeToken), matcher("read", readToken)];
  return {
    // A browser sends `Basic` credentials again unasked, so they never write.
    isEditor: (authorization) => bearerIn(authorization).some(writes),

    requireReader({ isEditor, request: { headers } }, challenge) {
      if (!readToken || isEditor) return;
      const given = [...bearerIn(headers.authorization), ...basicIn(headers.authorization)];
      if (given.some((token) => reads(token) || writes(token))) return;
      const message =
        given.length > 0
          ? "That is not a token of this server."
          : "Reading needs a token: send the header `Authorization: Bearer TOKEN`.";
      throw new Refusal(401, "UNAUTHENTICATED", message, { "www-authenticate": `${challenge} realm="Cursus"` });
    },

    requireEditor({ isEditor, request: { headers } }) {
      if (isEditor) return;
      if (!writeToken) {
        throw codedError(
          "WRITING_OFF",
          "Editing is off on this server. To turn it on, start the server with a secret in CURSUS_WRITE_TOKEN.",
        );
      }
      throw codedError(
        "UNAUTHENTICATED",
        bearerIn(headers.authorization).length > 0
          ? "That is not this server's write token."
          : "Editing needs the write token: send the header `Authorization: Bearer TOKEN`.",
      );
    },
  };
}
