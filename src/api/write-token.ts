import { createHash, timingSafeEqual } from "node:crypto";
import { codedError } from "./errors.ts";

/** Digests have one length, so that the time taken tells nothing of the token's. */
function digestOf(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}

/** Throws unless the Authorization header carries the server's write token. */
export function checkWriteToken(writeToken: string | undefined, authorization: string | null): void {
  if (!writeToken) {
    throw codedError(
      "WRITING_OFF",
      "Editing is off on this server. To turn it on, start the server with a secret in CURSUS_WRITE_TOKEN.",
    );
  }
  const given = /^Bearer +(.*)$/i.exec(authorization ?? "")?.[1];
  if (given === undefined) {
    throw codedError(
      "UNAUTHENTICATED",
      "Editing needs the write token: send the header `Authorization: Bearer TOKEN`.",
    );
  }
  if (!timingSafeEqual(digestOf(given), digestOf(writeToken))) {
    throw codedError("UNAUTHENTICATED", "That is not this server's write token.");
  }
}
