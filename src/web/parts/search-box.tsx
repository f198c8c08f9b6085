import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { go, href, place } from "../address.ts";
import { graphql, request, type SuggestQuery } from "../api/index.ts";
import { capitalised, language, words } from "../language/index.ts";
import { tellingPost } from "./people.tsx";

const SUGGEST = graphql(`
  query Suggest($prefix: String!, $language: Language!) {
    suggest(prefix: $prefix, first: 8) {
      text attested
      person { ...PersonCard }
      occupation { id label(language: $language) }
    }
  }
`);

type Suggestion = SuggestQuery["suggest"][number];

const PAUSE_MS = 120;
const LONGEST_PHRASE = 400;

/** Asks after a pause in typing. A failure only costs the completions: the search itself will report it. */
function useSuggestions(prefix: string): Suggestion[] {
  const [suggestions, setSuggestions] = useState<Suggestion[]>([]);
  useEffect(() => {
    if (prefix.trim().length < 2) return setSuggestions([]);
    let wanted = true;
    const timer = setTimeout(async () => {
      const answer = await request(SUGGEST, { prefix, language: language.peek() }).catch(() => null);
      if (wanted) setSuggestions(answer?.suggest ?? []);
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [prefix]);
  return suggestions;
}

/** A person's post, or what a phrase is understood as. */
function glossOf({ text, person, occupation, attested }: Suggestion): string | undefined {
  const t = words().search;
  if (!occupation) return person ? tellingPost(person) : undefined;
  const meaning = occupation.label.toLowerCase() === text.toLowerCase() ? t.role : occupation.label;
  return attested ? meaning : `${meaning}, ${t.unheld}`;
}

/** The ARIA combobox pattern: the focus stays in the field while the arrows move through the list. */
export function SearchBox(): VNode {
  const t = words().search;
  const { address, visit } = place.value;
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(-1);
  const suggestions = useSuggestions(typed);
  const shown = typed ? suggestions : [];

  function complete(text: string): void {
    setTyped(text);
    setActive(-1);
  }

  useLayoutEffect(() => {
    if (field.current) field.current.value = address.q ?? "";
    complete("");
  }, [visit]);

  function open(chosen?: Suggestion): void {
    const q = field.current?.value.trim();
    if (chosen) go(href({ person: chosen.person?.id, role: chosen.occupation?.id }));
    else if (q) go(href({ q }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && !(event.key === "Escape" && shown.length > 0)) return;
    event.preventDefault();
    if (!step) complete("");
    else if (shown.length === 0) complete(field.current?.value ?? "");
    else setActive(((active + 1 + step + shown.length + 1) % (shown.length + 1)) - 1);
  }

  return (
    <search>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          open(shown[active]);
        }}
      >
        <input
          ref={field}
          type="search"
          list={undefined}
          // biome-ignore lint/a11y/noRedundantRoles: `list` is there only because Preact's types ask for it.
          role="combobox"
          aria-label={t.label}
          placeholder={t.label}
          aria-autocomplete="list"
          aria-expanded={shown.length > 0}
          aria-controls="suggestions"
          aria-activedescendant={shown[active] && `suggestion-${active}`}
          autocomplete="off"
          spellcheck={false}
          maxLength={LONGEST_PHRASE}
          onInput={(event) => complete(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onBlur={() => complete("")}
        />
        <button type="submit">{t.submit}</button>
        <div id="suggestions" role="listbox" aria-label={t.suggestions} hidden={shown.length === 0}>
          {shown.map((suggestion, at) => (
            <div
              key={at}
              id={`suggestion-${at}`}
              role="option"
              tabIndex={-1}
              aria-selected={at === active}
              onMouseDown={(event) => {
                // Before the field loses the focus, which closes the list.
                event.preventDefault();
                open(suggestion);
              }}
            >
              {capitalised(suggestion.text)} <span class="note">{glossOf(suggestion)}</span>
            </div>
          ))}
        </div>
      </form>
    </search>
  );
}
