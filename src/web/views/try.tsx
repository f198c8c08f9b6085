import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { go, href, place } from "../address.ts";
import { graphql, useAnswer } from "../api/index.ts";
import { language, words } from "../language/index.ts";
import { Annotated, Readings } from "../parts/annotated.tsx";
import { readingRow } from "../parts/explanation.tsx";
import { ListHead } from "../parts/list-head.tsx";
import { Awaited, Heading } from "../parts/states.tsx";

const ANNOTATE = graphql(`
  query Annotate($text: String!, $language: Language!) {
    annotate(text: $text) {
      language
      mentions {
        text part rules
        span { start end }
        person { name }
        link { reasonInArticle reason confidence inferred }
        occupations { status acting statedStart statedEnd occupation { id label(language: $language) } }
      }
    }
  }
`);

const LARGEST_FILE = 1_000_000;

/** Too long for the address, and nobody's business: the text stays in this tab, where Back finds it. */
const draft = signal("");
const submitted = signal("");

/** Null for a file that is not text. */
async function textOf(file: File): Promise<string | null> {
  if (file.size > LARGEST_FILE) return null;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  let text: string;
  try {
    text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  return text.includes("\0") ? null : text;
}

function read(text: string): void {
  draft.value = text;
  submitted.value = text;
  if (place.value.address.mention) go(href({ page: "try" }));
}

export function TryPage(): VNode {
  const t = words().try;
  const [dropping, setDropping] = useState(false);
  const [refused, setRefused] = useState(false);

  async function open(file?: File): Promise<void> {
    const text = file && (await textOf(file).catch(() => null));
    setRefused(text === null);
    if (text) read(text);
  }

  function onDrag(event: DragEvent): void {
    // Dragged words are left to the field.
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDropping(event.type === "dragover");
    if (event.type === "drop") open(event.dataTransfer.files[0]);
  }

  return (
    <>
      <form
        class={dropping ? "dropping" : undefined}
        onDragOver={onDrag}
        onDragLeave={onDrag}
        onDrop={onDrag}
        onSubmit={(event) => {
          event.preventDefault();
          read(draft.value);
        }}
      >
        <Heading title={t.title}>
          <p class="standfirst">{t.intro}</p>
        </Heading>
        <textarea
          aria-label={t.text}
          rows={6}
          required
          value={draft.value}
          onInput={(event) => {
            draft.value = event.currentTarget.value;
          }}
        />
        <p class="controls">
          <button type="submit" class="primary">
            {t.read}
          </button>
          <button type="button" onClick={() => document.getElementById("file")?.click()}>
            {t.open}
          </button>
          <input
            id="file"
            type="file"
            accept="text/*,.md"
            hidden
            onChange={({ currentTarget: input }) => {
              open(input.files?.[0]);
              // Or the same file, once edited, could not be opened again.
              input.value = "";
            }}
          />
          <button type="button" class="quiet" onClick={() => read(t.example)}>
            {t.useExample}
          </button>
        </p>
        {refused && (
          <p class="failure" role="alert">
            {t.notText}
          </p>
        )}
      </form>
      {submitted.value && <Result key={submitted.value} text={submitted.value} />}
    </>
  );
}

function Result({ text }: { text: string }): VNode {
  const variables = { text, language: language.value };
  const answer = useAnswer(ANNOTATE, variables);
  if (!answer.data) return <Awaited answer={answer} />;
  const { annotate } = answer.data;
  const mentions = annotate.mentions.map((mention, at) => ({ ...mention, id: String(at + 1), tenureLinks: [] }));
  const title = words().article.mentions;
  return (
    <>
      <Annotated text={text} language={annotate.language} mentions={mentions} />
      <section aria-label={title}>
        <ListHead
          name="mentions"
          title={title}
          query={ANNOTATE}
          variables={variables}
          rows={mentions.length > 0 ? () => mentions.map(readingRow) : undefined}
        />
        <Readings mentions={mentions} language={annotate.language} />
      </section>
    </>
  );
}
