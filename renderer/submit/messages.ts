import { catalogue, inLanguage, type Bilingual } from '../i18n/catalogue.ts'

export const t = catalogue('submit', {
  submit: ['Submit', '提交'],
  modes: ['How to write the job', '编写作业的方式'],
  form: ['Form', '表单'],
  editor: ['Task file', '任务文件'],
  examples: ['Examples', '示例'],
  open: ['Open a file…', '打开文件…'],
  drop: ['Drop a task file or a table of operands', '松开即可打开任务文件或操作数表'],
  cannotOpen: ['{what} cannot be opened. {cause}', '无法打开 {what}。{cause}'],
  job: ['Job {id}', '作业 {id}'],
  untitled: ['Untitled', '未命名'],
  formJob: ['{op} by {method}', '{op}（{method}）'],
  large: [
    '{size} MB: only its start is shown, and all of it is submitted',
    '{size} MB：此处只显示开头，提交的是整个文件',
  ],
  closeFile: ['Close the file', '关闭文件'],
  editorKeys: ['Ctrl+Space lists what can be written here', '输入时会提示可用的运算、方法和选项'],
  editorHint: ['Begin with a line such as "task mul"', '先写一行任务，如“task mul”'],

  op: ['Operation', '运算'],
  method: ['Method', '方法'],
  required: ['{name} (required)', '{name}（必填）'],
  example: ['e.g. {example}', '如 {example}'],
  settings: ['Job and machine', '作业与机器'],
  operands: ['Operands', '操作数'],
  operandsHint: [
    'One row for each operation:\n\n233, 161\n-0x10, 0m1u01\n\nOr paste cells from a spreadsheet,\nor drop a file.',
    '每行一次运算：\n\n233, 161\n-0x10, 0m1u01\n\n也可以粘贴电子表格中的单元格，\n或拖入文件。',
  ],
  asTaskFile: ['Edit as a task file', '转为任务文件编辑'],
  preview: ['The first rows, as they were read', '前几行的读取结果'],
  noPreview: ['The first rows appear here, as they are read.', '前几行的读取结果将显示在这里。'],
  line: ['Line', '行'],
  column: ['Column {number}', '第 {number} 列'],
  columnOf: ['Column of {operand}', '{operand} 所在的列'],
  automatic: ['Automatic', '自动'],
  separator: ['Separator', '分隔符'],
  decimal: ['Decimal mark', '小数点'],
  skip: ['Lines to skip', '跳过开头的行数'],
  tab: ['Tab', '制表符'],
  semicolon: ['Semicolon', '分号'],
  bar: ['Vertical bar', '竖线'],
  comma: ['Comma', '逗号'],
  space: ['Space', '空格'],
  point: ['Point', '句点'],

  check: ['What the job needs', '作业所需的资源'],
  checking: ['Checking…', '正在检查…'],
  nothingYet: ['Enter some operands, or choose an example.', '请输入操作数，或选择一个示例。'],
  ready: ['Ready: 1 row | Ready: {count} rows', '可以提交：共 {count} 行'],
  goTo: ['Go to this line', '转到此行'],
  bitsNeeded: ['Needs {needed} of {bits} bits', '需要 {needed} 位，共有 {bits} 位'],
  machine: ['{model}, 1 module. | {model}, {count} modules.', '{model}，{count} 个模块。'],
  turns: ['The tasks will take turns.', '各任务将轮流使用处理器。'],
  task: ['{op} by {method}, {digits} digits', '{op}（{method}），{digits} 位'],
  bits: ['1 bit | {count} bits', '占 {count} 位'],
  noRows: ['(no rows)', '（没有操作数）'],
  wrongAdder: ['(a wrong adder)', '（加法器有误）'],
  splits: ['(in pieces)', '（分段计算）'],
  moreTasks: ['and 1 more task | and {count} more tasks', '另有 {count} 个任务'],

  shelf: ['Earlier drafts', '先前的草稿'],
  setAside: ['Your draft is kept under "Earlier drafts".', '原来的草稿已存入“先前的草稿”。'],
  restore: ['Go back to this draft', '回到这份草稿'],
  discard: ['Discard the draft "{title}"', '丢弃草稿“{title}”'],
  discarded: ['The draft was discarded.', '草稿已丢弃。'],
  undo: ['Undo', '撤销'],
  unsaved: ['This draft could not be saved', '这份草稿未能保存'],
})

/** Each setting's label, what it means, and what its empty field shows. */
const SETTINGS: Record<string, Bilingual[]> = {
  name: [
    ['Name', '名称'],
    ["the job's name in the history", '作业在历史中的名称'],
    ['optional', '可不填'],
  ],
  priority: [
    ['Priority', '优先级'],
    ['0 to 9; higher runs first', '0 到 9，高者先运行'],
  ],
  machine: [
    ['Machine', '机器'],
    ['the model of computer', '计算机的型号'],
  ],
  modules: [
    ['Modules', '模块数'],
    ['how many processor modules there are', '处理器模块的个数'],
    ['as needed', '按需'],
  ],
  bits: [
    ['Bits', '可用位数'],
    ['use only the first so many processor bits', '只使用处理器最前面的这些位'],
    ['all', '全部'],
  ],
  fault: [
    ['Stuck bits', '固定故障位'],
    ['bits whose output is stuck at 1, 0 or u', '输出固定为 1、0 或 u 的位'],
    ['e.g. 45:1, 100-120:0, 7:u', '如 45:1, 100-120:0, 7:u'],
  ],
  'response-time': [
    ['Response time', '液晶响应时间'],
    ["the liquid crystal's response time, t", '液晶的响应时间 t'],
    ['1 ns', '1 ns'],
  ],
  'carry-delay': [
    ['Carry delay', '进位延迟'],
    ["an electronic adder's delay for each bit, for comparison", '电子加法器每位的进位延迟，用于对比'],
    ['100 ps', '100 ps'],
  ],
}

export function settingText(name: string) {
  const [label = name, help = '', unset] = (SETTINGS[name] ?? []).map(inLanguage)
  return { label, help, unset }
}

const CHINESE_TERMS: Partial<Record<string, string>> = {
  add: '加法',
  sub: '减法',
  mul: '乘法',
  div: '除法',
  sqrt: '平方根',
  recip: '倒数',
  rsqrt: '平方根倒数',
  sin: '正弦',
  cos: '余弦',
  exp2: '2 的幂',
  log2: '以 2 为底的对数',
  log: '自然对数',
  gausslog: '高斯对数',
  split: '划分',
  slopes: '斜率位数',
  tables: '表数',
  operands: '操作数',
  model: '误差模型',
  domain: '定义域',
  seed: '初值',
  multiplier: '乘法器',
  terms: '项数',
  'index-bits': '索引位数',
  iteration: '迭代',
  guard: '保护',
  correction: '校正',
  lookup: '查表',
  steps: '迭代次数',
  lanes: '通道数',
  output: '输出',
  logic: '逻辑运算',
  convert: '转换',
  digits: '位数',
  way: '方式',
  editing: '数据剪辑',
  adder: '加法器',
  radix: '基',
  recoding: '重编码',
  table: '真值表',
  to: '目标形式',
  notation: '写法',
  format: '格式',
  precision: '精度',
  rounding: '舍入',
}

/** An operation or an option. Its name in task files always shows, so that the form teaches them. */
export const term = (name: string): string =>
  inLanguage([name, CHINESE_TERMS[name] ? `${CHINESE_TERMS[name]} ${name}` : name])

/** CodeMirror's own wording, by its English. */
export const CHINESE_EDITOR_PHRASES = {
  Completions: '补全',
  'Control character': '控制字符',
  Find: '查找',
  Replace: '替换',
  next: '下一个',
  previous: '上一个',
  all: '全部',
  'match case': '区分大小写',
  regexp: '正则表达式',
  'by word': '全词匹配',
  replace: '替换',
  'replace all': '全部替换',
  close: '关闭',
  'Go to line': '转到行',
  go: '转到',
}
