import { type Logger, pino } from "pino";
import type { ServerSettings } from "./options.ts";

const MOST_UNREAD_BYTES = 4_000_000;
const PASSWORD_IN_ADDRESS = /(\bpostgres(?:ql)?:\/\/[^\s:/]*:)\S*@/g;

/** A reader that has stopped costs lines of the log, not the server's memory. */
const STANDARD_ERROR = {
  write: (line: string): unknown => process.stderr.writableLength < MOST_UNREAD_BYTES && process.stderr.write(line),
};

/** No header, query, variable or query string is ever logged. An error's text may quote one, so it is scrubbed. */
export function openLog({ logLevel = "info", logTo, writeToken, readToken }: ServerSettings): Logger {
  const secrets = [writeToken, readToken].filter((token): token is string => Boolean(token));
  const scrubbed = (text: unknown): string =>
    secrets
      .reduce((rest, secret) => rest.replaceAll(secret, "[token]"), String(text))
      .replace(PASSWORD_IN_ADDRESS, "$1[password]@");

  // The other properties of a driver's error hold rows, and even the connection with its password.
  const err = (error: NodeJS.ErrnoException | undefined): object => ({
    type: error?.name,
    code: error?.code,
    message: scrubbed(error?.message ?? error),
    stack: error?.stack && scrubbed(error.stack),
  });
  return pino(
    {
      level: logLevel,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err },
    },
    logTo ?? STANDARD_ERROR,
  );
}
