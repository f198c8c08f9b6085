import type { VNode } from "preact";
import { href } from "../address.ts";
import { capitalised, words } from "../language/index.ts";

export function PersonLink({ person }: { person: { id: string; name: string } }): VNode {
  return <a href={href({ person: person.id })}>{person.name}</a>;
}

export function RoleLink({ role, inline }: { role: { id: string; label: string }; inline?: boolean }): VNode {
  return <a href={href({ role: role.id })}>{inline ? role.label : capitalised(role.label)}</a>;
}

/** An article may come with any address, `javascript:` included. Only those of the web become links. */
export function SourceLink({ source, url }: { source?: string | null; url?: string | null }): VNode {
  const address = url && URL.canParse(url) ? new URL(url) : null;
  if (!address || !["http:", "https:"].includes(address.protocol)) return <span>{source}</span>;
  return (
    <a class="outside" href={address.href} rel="noopener noreferrer" target="_blank">
      {source ?? address.hostname}
    </a>
  );
}

/** The mark of what no text states, with what it rests on. */
export function Inferred({ children }: { children?: string }): VNode {
  return <span class="inferred">{children ?? words().inferred}</span>;
}
