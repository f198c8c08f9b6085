import type { VNode } from "preact";
import { go, href, place } from "../address.ts";
import { graphql, type Language, useAnswer } from "../api/index.ts";
import { date, LANGUAGES, language, words } from "../language/index.ts";
import { Choice, chosen } from "../parts/choice.tsx";
import { Listing } from "../parts/listing.tsx";
import { leftContext, rightContext } from "../parts/marked-text.ts";
import { Awaited, Heading } from "../parts/states.tsx";
import { Tally } from "../parts/tally.tsx";

const LINES = graphql(`
  query Concordance($pattern: String!, $language: Language!, $order: ConcordanceOrder, $first: Int = 40, $offset: Int) {
    locate(pattern: $pattern, language: $language, order: $order, first: $first, offset: $offset) {
      totalCount distinctCount articlesRead notices
      nodes: lines { left match right article { id title date } }
      distinct(first: 200) { text count }
    }
  }
`);

const DRAWING = graphql(`
  query Drawing($pattern: String!, $language: Language!) {
    drawGraph(pattern: $pattern, language: $language)
  }
`);

interface Question {
  pattern: string;
  language: Language;
}

export function ConcordancePage(): VNode {
  const { concordance: t, languages } = words();
  const { pattern } = place.value.address;
  const written = chosen("in", languages) ?? language.value;
  function locate(event: SubmitEvent): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    go(href({ page: "concordance", pattern: String(form.get("pattern")), in: String(form.get("in")) }));
  }
  return (
    <>
      <Heading title={t.title}>
        {!pattern && <p class="standfirst">{t.intro}</p>}
        <form class="controls" onSubmit={locate}>
          <input
            type="text"
            class="pattern"
            name="pattern"
            aria-label={t.pattern}
            placeholder={t.pattern}
            value={pattern ?? ""}
            spellcheck={false}
            autocapitalize="off"
            required
          />
          <select name="in" aria-label={t.language} value={written}>
            {LANGUAGES.map((code) => (
              <option key={code} value={code}>
                {languages[code]}
              </option>
            ))}
          </select>
          <button type="submit" class="primary">
            {t.locate}
          </button>
        </form>
      </Heading>
      {pattern ? (
        <Matches key={`${written} ${pattern}`} pattern={pattern} language={written} />
      ) : (
        <ul class="patterns">
          {t.examples.map(([example, meaning]) => (
            <li key={example}>
              <a href={href({ page: "concordance", pattern: example, in: language.value })}>
                <code>{example}</code>
              </a>
              <span class="note">{meaning}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Matches(question: Question): VNode {
  const t = words().concordance;
  const drawing = useAnswer(DRAWING, question);
  const variables = { ...question, order: chosen("order", t.orders) ?? "DATE" };
  const lang = question.language.toLowerCase();
  const found = useAnswer(LINES, variables).data?.locate;
  if (!drawing.data) return <Awaited answer={drawing} />;
  const controls = (
    <>
      <p class="controls">
        <Choice name="order" label={t.order} options={t.orders} value={variables.order} />
        {found && <span class="note">{t.summary(found.totalCount, found.distinctCount, found.articlesRead)}</span>}
      </p>
      {found?.notices.map((notice) => (
        <p key={notice} class="aside-note" lang="en">
          {notice}
        </p>
      ))}
    </>
  );
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a wide graph scrolls, and the keyboard must reach it. */}
      <figure class="graph" tabIndex={0} aria-label={t.graph}>
        {/* As an image, nothing in the drawing can run. */}
        <img
          src={`data:image/svg+xml,${encodeURIComponent(drawing.data.drawGraph)}`}
          alt={`${t.graph} ${question.pattern}`}
        />
      </figure>
      <Listing
        name="concordance"
        title={t.lines}
        query={LINES}
        variables={variables}
        pick={({ locate }) => locate}
        csv={({ article, ...line }) => ({ ...line, date: article?.date, title: article?.title })}
        empty={t.none}
        controls={controls}
      >
        {(lines) => (
          <ol class="concordance" lang={lang}>
            {lines.map(({ left, match, right, article }, at) => (
              <li key={at}>
                <span class="left">
                  <span>{leftContext(left)}</span>
                </span>
                <span class="right">
                  <mark>{match}</mark>
                  {rightContext(right)}
                </span>{" "}
                {article && (
                  <a
                    class="note"
                    href={href({ article: article.id })}
                    title={article.title ?? undefined}
                    lang={words().locale}
                  >
                    {article.date ? date(article.date) : words().undated}
                  </a>
                )}
              </li>
            ))}
          </ol>
        )}
      </Listing>
      {found && (
        <Listing
          name="distinct"
          title={t.distinct}
          query={LINES}
          variables={variables}
          pick={({ locate }) => locate.distinct}
          csv={(match) => match}
        >
          {(matches) => <Tally counts={matches.map(({ text, count }) => [text, count])} most={24} lang={lang} spread />}
        </Listing>
      )}
    </>
  );
}
