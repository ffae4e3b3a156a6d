/** What a part of the benchmark reports, and the table that it becomes. */

export interface Figure {
  measure: string
  result: string
  /** The result against another of the same run, such as "31 × the Verilog model". */
  ratio?: string
  target?: { text: string; met: boolean }
}

/** A part may keep files in `folder`, which is removed after the run. */
export type Part = (folder: string) => Iterable<Figure>

export const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

export const perSecond = (rate: number): string => `${rounded(rate)} a second`

/** A figure's ratio to `reference`, with the bound that it should keep. */
export function against(ratio: number, reference: string, { least, most }: { least?: number; most?: number } = {}) {
  const text = least ? `at least ${least} ×` : most && `at most ${most} ×`
  const met = ratio >= (least ?? 0) && ratio <= (most ?? Infinity)
  return { ratio: `${rounded(ratio)} × ${reference}`, target: text ? { text, met } : undefined }
}

export const TABLE_HEAD = '| measure | result | ratio | target |\n| --- | ---: | --- | --- |'

export const tableRow = ({ measure, result, ratio = '', target }: Figure): string =>
  `| ${measure} | ${result} | ${ratio} | ${target ? `${target.text}: ${target.met ? 'met' : 'MISSED'}` : ''} |`
