/** What fills the gaps in titles. */
export const TERMS = {
  basic: '基本',
  advanced: '改进',
  'half up': '四舍五入',
  truncated: '截断',
  sine: '正弦',
  root: '平方根',
  'square root': '平方根',
  'inverse root': '平方根倒数',
  reciprocal: '倒数',
  linear: '一次',
  quadratic: '二次',
  cubic: '三次',
  standard: '完整的部分积矩阵',
  constant: '常数校正的截断矩阵',
  variable: '可变校正的截断矩阵',
  'every operand': '遍历全部操作数',
  'one operand in {1}': '每 {1} 个操作数取一个',
  '{1} or {2}': '{1} 或 {2}',
  '{1} to {2}': '{1} 至 {2}',
}

/** The values that papers give in words. */
export const VALUES = {
  half: '一半',
  'single precision: a few last places': '单精度：几个末位单位',
  'at least {1}': '至少 {1}',
  'at most {1}': '至多 {1}',
  'below {1}': '小于 {1}',
  'about {1}': '约 {1}',
  'around {1}': '约 {1}',
  'almost {1}': '接近 {1}',
  '{1} to {2}': '{1} 至 {2}',
}
