import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { href } from "../address.ts";
import { ApiError, editor, forgetAnswers, graphql, request } from "../api/index.ts";
import { words } from "../language/index.ts";
import { Failure, Heading } from "../parts/states.tsx";
import { Decisions } from "./decisions.tsx";
import { Merge } from "./merge.tsx";
import { Proposals } from "./proposals.tsx";

const CHECK_TOKEN = graphql(`
  query CheckToken {
    decisions(first: 1) { totalCount }
  }
`);

const PAGES = { review: Decisions, merge: Merge, proposals: Proposals };

export const REVIEW_PAGES = Object.keys(PAGES) as (keyof typeof PAGES)[];

export function ReviewPage({ page }: { page: keyof typeof PAGES }): VNode {
  const t = words().review;
  const Body = PAGES[page];
  if (!editor.value) return <SignIn />;
  function signOut(): void {
    editor.value = null;
    forgetAnswers();
  }
  return (
    <>
      <Heading kicker={words().nav.review} title={t.pages[page]}>
        <nav class="tabs" aria-label={words().nav.review}>
          {REVIEW_PAGES.map((name) => (
            <a key={name} href={href({ page: name })} aria-current={name === page ? "page" : undefined}>
              {t.pages[name]}
            </a>
          ))}
          <button type="button" class="quiet" onClick={signOut}>
            {t.signOut}
          </button>
        </nav>
      </Heading>
      <Body />
    </>
  );
}

function SignIn(): VNode {
  const t = words().review;
  const [error, setError] = useState<ApiError | null>(null);
  async function signIn(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const [token, author] = ["token", "author"].map((name) => String(form.get(name)).trim());
    try {
      // A header cannot carry other characters, so no server has such a token.
      if (/[^ -ÿ]/.test(token)) throw new ApiError("UNAUTHENTICATED");
      await request(CHECK_TOKEN, {}, token);
      editor.value = { token, author };
      document.querySelector("main")?.focus();
    } catch (refusal) {
      setError(refusal as ApiError);
    }
  }
  return (
    <>
      <Heading title={words().nav.review}>
        <p class="standfirst">{t.intro}</p>
      </Heading>
      <form class="fields" onSubmit={signIn}>
        <label>
          {t.token} <input type="password" name="token" autocomplete="current-password" required />
        </label>
        <label>
          {t.author} <input type="text" name="author" autocomplete="username" />
        </label>
        <button type="submit" class="primary">
          {t.signIn}
        </button>
        {error && <Failure error={error} />}
      </form>
    </>
  );
}
