/** Something in a crawl's result that needs attention, other than a failed request: data is probably wrong or missing. */
export interface Finding {
  /** Such as `field-fell` or `value-constant`. docs/reference/findings.md lists them, and more may be added. */
  kind: string;
  /** What happened, in a sentence for a person. */
  message: string;
  /** The page object's class name, its host and its field, where the finding is about one. */
  page?: string;
  site?: string;
  field?: string;
  /** A few pages on which to see it. */
  urls?: string[];
  /** For a finding about values against a baseline: a few old and new ones, as text and cut to 60 characters. */
  samples?: { url?: string; before: string; now: string }[];
}

export type ValueSample = NonNullable<Finding['samples']>[number];
