import { stored } from "../stored.ts";
import { type Operation, sourceOf } from "./operation.ts";

/** Who has signed in to edit. The token lasts as long as the tab. */
export const editor = stored<{ token: string; author: string } | null>("sessionStorage", "editor", null);

export class ApiError extends Error {
  /** The API's `extensions.code`, or `UNREACHABLE`. */
  readonly code: string;

  constructor(code: string, message?: string) {
    super(message);
    this.code = code;
  }
}

interface Reply<Result> {
  data?: Result;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  token: string | undefined = editor.peek()?.token,
): Promise<Result> {
  const reply: Reply<Result> = await fetch("graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query: sourceOf(operation), variables }),
  })
    .then((response) => response.json())
    .catch((cause) => {
      throw new ApiError("UNREACHABLE", String(cause));
    });
  const [error] = reply.errors ?? [];
  if (error || !reply.data) throw new ApiError(error?.extensions?.code ?? "UNREACHABLE", error?.message);
  return reply.data;
}
