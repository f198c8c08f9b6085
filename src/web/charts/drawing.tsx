import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type * as Draw from "./draw.ts";

const library = signal<typeof Draw | null>(null);
let requested = false;

interface Props {
  class: string;
  /** Changes when the picture must. */
  version: string;
  draw(library: typeof Draw, width: number): Element;
}

/** A picture as wide as its box. All that it shows is also said in words beside it, so screen readers skip it. */
export function Drawing(props: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const drawing = library.value;

  useLayoutEffect(() => {
    if (!requested) {
      requested = true;
      import("./draw.ts").then((loaded) => {
        library.value = loaded;
      });
    }
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    observer.observe(box.current as Element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (drawing && width > 0) box.current?.replaceChildren(props.draw(drawing, width));
  }, [drawing, width, props.version]);

  return <div ref={box} class={`drawing ${props.class}`} aria-hidden="true" />;
}
