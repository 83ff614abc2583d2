import type { JSX } from "preact";

/** Shows what @tc/plot drew, which has escaped all the text that it was given. */
export function Markup({ html }: { html: string }): JSX.Element {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}
