import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { type ApiError, type Operation, sourceOf } from "../api/index.ts";
import { words } from "../language/index.ts";
import { type CsvRow, downloadCsv } from "./csv.ts";
import { Failure } from "./states.tsx";

interface Props {
  /** In the name of the file. */
  name: string;
  title: string;
  query: Operation<unknown, never>;
  variables: unknown;
  /** The whole list, also the pages that are not shown. Left out where the list is empty. */
  rows?(): CsvRow[] | Promise<CsvRow[]>;
}

/** The title of a list, with the means to download it and to see the query that gives it. */
export function ListHead({ name, title, query, variables, rows }: Props): VNode {
  const t = words().list;
  const panel = useId();
  const [open, setOpen] = useState(false);
  const [download, setDownload] = useState<"RUNNING" | ApiError | null>(null);

  async function save(): Promise<void> {
    if (!rows || download === "RUNNING") return;
    setDownload("RUNNING");
    try {
      downloadCsv(name, await rows());
      setDownload(null);
    } catch (error) {
      setDownload(error as ApiError);
    }
  }

  return (
    <>
      <div class="list-head">
        <h2>{title}</h2>
        {rows && (
          <button type="button" class="tool" aria-label={t.csvOf(title)} onClick={save}>
            {download === "RUNNING" ? "CSV…" : "CSV"}
          </button>
        )}
        <button
          type="button"
          class="tool"
          aria-label={t.queryOf(title)}
          aria-expanded={open}
          aria-controls={panel}
          onClick={() => setOpen(!open)}
        >
          GraphQL
        </button>
      </div>
      {download && download !== "RUNNING" && <Failure error={download} retry={save} />}
      <div id={panel} class="query" hidden={!open}>
        {open && <Query source={sourceOf(query)} variables={JSON.stringify(variables, null, 2)} />}
      </div>
    </>
  );
}

function Query({ source, variables }: { source: string; variables: string }): VNode {
  return (
    <>
      <pre>{source}</pre>
      <pre>{variables}</pre>
    </>
  );
}
