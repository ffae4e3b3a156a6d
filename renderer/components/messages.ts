import { catalogue } from '../i18n/catalogue.ts'

export const t = catalogue('components', {
  queued: ['Queued', '排队中'],
  running: ['Running', '运行中'],
  done: ['Verified', '已验证'],
  unverified: ['Not verified', '未通过验证'],
  failed: ['Failed', '失败'],
  cancelled: ['Cancelled', '已取消'],
  interrupted: ['Interrupted', '已中断'],
  progress: ['{done} of {rows} rows', '{done} / {rows} 行'],
  copy: ['Copy {what}', '复制{what}'],
  copied: ['Copied', '已复制'],
  hidden: ['{count} digits are left out here', '此处省略了 {count} 位'],
  name: ["The job's name", '作业名称'],
  missing: ['There is no such job', '没有这个作业'],
  missingHelp: ['It may have been deleted.', '它可能已被删除。'],
  notLoaded: ['This could not be loaded', '无法加载'],
  toHistory: ['Open the history', '打开历史记录'],

  editingTotals: ['{rows} in {passes} of a unit {width} digits wide.', '{rows}，在 {width} 位的运算器上共 {passes}。'],
  rows: ['One row | {count} rows', '{count} 行'],
  passes: ['one pass | {count} passes', '{count} 趟'],
  saved: ['Splicing saved one pass. | Splicing saved {count} passes.', '拼接节省了 {count} 趟。'],
  editingPasses: ['The passes, with the lowest digit on the right', '各趟的排布，最低位在右'],
  pass: ['Pass {number}', '第 {number} 趟'],
  wholeRow: ['Row {row}', '第 {row} 行'],
  cutRow: ['Row {row}, digits {last}–{first}', '第 {row} 行，第 {last}–{first} 位'],
  repeated: ['Repeated at a cut: one digit | Repeated at a cut: {count} digits', '截断处重复 {count} 位'],
  gap: ['Between spliced rows: one zero | Between spliced rows: {count} zeros', '拼接的两行之间补 {count} 个零'],
  firstPasses: ['The first {count} passes are shown.', '只显示前 {count} 趟。'],

  rightAdder: ['The unit “{unit}” adds rightly at every length', '运算器“{unit}”对任意长度的加法都正确'],
  wrongAdder: ['The unit “{unit}” is not a right adder', '运算器“{unit}”不是正确的加法器'],
  undecidedAdder: [
    'The unit “{unit}” is right up to {digits} digits, and undecided beyond',
    '运算器“{unit}”在 {digits} 位以内正确，更长则无法判定',
  ],
  exhausted: [
    'A digit of its result depends on a window of {window} places, and all {sums} sums that exhaust it are right.',
    '结果的每一位只取决于 {window} 位宽的窗口；穷举该窗口的 {sums} 次加法全部正确。',
  ],
  tooWide: [
    'A digit of its result depends on a window of {window} places, which is too wide to exhaust.',
    '结果的每一位取决于 {window} 位宽的窗口，窗口太宽，无法穷举。',
  ],
  counterexample: ['The smallest counterexample:', '最小反例：'],
  rightSum: [', but the sum is {sum}.', '，而正确的和是 {sum}。'],
})
