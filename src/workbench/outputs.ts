import { type Capture, type Passage, unitexOutput } from "../grammar/index.ts";

/** The capture in which the grammars wrap what must be read and mean nothing. */
const MUTED = "muted";

function featuresOf({ outputs, variables, captures }: Capture, passage: Passage): string[] {
  return [
    ...outputs,
    ...variables.map((variable) => `${variable.feature}:"${passage.textOf(variable)}"`),
    ...captures.flatMap((capture) => (capture.label === MUTED ? [] : featuresOf(capture, passage))),
  ];
}

/** As the user sees them: the features and variables of a match and of its captures, then what Unitex would write. */
export function outputsOf(match: Capture, passage: Passage): string[] {
  const written = unitexOutput(match, passage);
  return [...new Set(featuresOf(match, passage)), ...(written ? [written] : [])];
}
