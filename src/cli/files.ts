import { createReadStream, fstatSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { getSystemErrorMap } from "node:util";
import { STANDARD_INPUT } from "../formats/index.ts";

const IS_FOLDER = "it is a folder";

/** The system's error, without its code and the name of its call. */
export function fileError(verb: "read" | "write", path: string, cause: unknown): Error {
  const { code, errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? IS_FOLDER : (getSystemErrorMap().get(errno)?.[1] ?? message);
  return new Error(`cannot ${verb} ${path}: ${reason}`, { cause });
}

/** A file or standard input. It is opened now, so that a wrong name fails before any work is done. */
export function openFile(path: string): Readable {
  if (path === STANDARD_INPUT) return process.stdin;
  try {
    const fd = openSync(path, "r");
    if (fstatSync(fd).isDirectory()) throw new Error(IS_FOLDER);
    return createReadStream(path, { fd });
  } catch (error) {
    throw fileError("read", path, error);
  }
}
