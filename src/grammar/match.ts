/** A run of tokens; `to` is exclusive. */
export interface Stretch {
  from: number;
  to: number;
}

export interface Variable extends Stretch {
  /** The variable's name, behind the prefixes of the scopes that it stands in. */
  feature: string;
}

/** Its lists may be shared with other matches, and are never changed. */
export interface Capture extends Stretch {
  label: string;
  /** In the order of the path. */
  outputs: string[];
  variables: Variable[];
  captures: Capture[];
}

export interface Match extends Capture {
  weight: number;
  /** The graphs that the path went through, down to a few calls deep. */
  rules: string[];
}

/** The rest of the last output of a type: "former" for `status:former`. */
export function outputOf({ outputs }: Capture, type: string): string | undefined {
  for (let index = outputs.length - 1; index >= 0; index--) {
    const output = outputs[index];
    if (output.startsWith(type) && output[type.length] === ":") return output.slice(type.length + 1);
  }
  return undefined;
}

export function captureOf({ captures }: Capture, label: string): Capture | undefined {
  return captures.find((capture) => capture.label === label);
}
