/** The Chinese of the core's fixed phrases, by their English. Each {} stands for a number. */
export const CHINESE_PHRASES: Record<string, string> = {
  // The methods' summaries.
  "the transforms T, W, T', W' and T2, on 5k + 4 bits": "T、W、T'、W' 和 T2 变换，占 5k + 4 位",
  'the transforms S1, S2, J12 and J3, on 4k + 2 bits': 'S1、S2、J12 和 J3 变换，占 4k + 2 位',
  'three stages of symbolic substitution rules': '三级符号替换规则',
  'one M, and a pipelined T/W adder that sums in rounds': '一个 M 变换器，加一个逐轮求和的流水线 T/W 加法器',
  'one M and one SJ-MSD adder fed from queues; a product every n cycles':
    '一个 M 变换器和一个由队列供数的 SJ-MSD 加法器；每 n 个周期得到一个乘积',
  'two M operators, and one adder that sums term by term': '两个 M 变换器，加一个逐项累加的加法器',
  'all partial products at once, and one tier of adders used again': '同时生成全部部分积，反复使用同一层加法器',
  'a whole tree of adders; a product every cycle': '完整的加法器树；每个周期得到一个乘积',
  'partial products and a tree of sums, all by substitution rules': '部分积和求和树全部由替换规则完成',
  'fewer partial products, by recoding MSD digits to a higher radix': '把 MSD 数字重编码为更高的基，以减少部分积',
  'differences of squares read from a decoder, a byte at a time': '从译码器读出平方差，每次处理一个字节',
  'any truth table, digit by digit': '按任意真值表逐位运算',
  "between MSD and two's complement, by substitution rules": '用替换规则在 MSD 与补码之间转换',

  // The options' summaries.
  "the adder's width": '加法器的位数',
  '3: one pipeline; 2: a stage at a time; 1: a transform at a time': '3：一条流水线；2：每次一级；1：每次一个变换',
  'cut long operands and splice short ones': '截断长操作数，拼接短操作数',
  'the widths of the multiplicand and the multiplier': '被乘数和乘数的位数',
  "how M works; 1': the multiplicand held; 1: a partial product a cycle; 2: all at once":
    "M 变换的方式；1'：保持被乘数；1：每周期一个部分积；2：同时生成全部",
  "the radix of the multiplier's digits": '乘数各位的基',
  'how windows of digits are recoded': '数字窗口的重编码方式',
  'the outputs for (a, b) = uu, u0, u1, 0u, 00, 01, 1u, 10, 11': '(a, b) = uu、u0、u1、0u、00、01、1u、10、11 时的输出',
  "the zone's width, which shorter operands are padded to": '区的位数，较短的操作数补零到此长度',
  'the form to convert to': '转换的目标形式',
  "the length of the two's complement word": '补码的字长',
  'how operands are written; 0x, 0b and 0m are understood in either': '操作数的写法；两种写法下都可用 0x、0b 和 0m',
  'whole numbers, or fixed point': '整数或定点数',
  'fixed point: the fraction bits that operands are rounded to': '定点数：操作数舍入后保留的小数位数',
  'fixed point: how operands are rounded': '定点数：操作数的舍入方式',

  // Units and host steps.
  'T/W adder': 'T/W 加法器',
  'SJ-MSD adder': 'SJ-MSD 加法器',
  'substitution adder': '符号替换加法器',
  'substitution subtracter': '符号替换减法器',
  '{} x {} substitution multiplier': '{} x {} 符号替换乘法器',
  '{} x {} pipeline multiplier': '{} x {} 流水线乘法器',
  '{} x {} queue multiplier': '{} x {} 队列乘法器',
  '{} x {} sequential multiplier': '{} x {} 顺序乘法器',
  '{} x {} tree multiplier': '{} x {} 树形乘法器',
  '{} x {} pipelined tree multiplier': '{} x {} 流水线树形乘法器',
  'radix-{} Booth summation': '基 {} Booth 求和器',
  'radix-{} Booth multiples': '基 {} Booth 倍数生成器',
  'logic operator': '逻辑运算器',
  'parting rules': '分离规则',
  'borrowing rules': '借位规则',
  'sign rules': '符号规则',
  recode: '重编码',
  select: '选择',
  'look-up': '查表',
  'zero-test': '判零',

  // Rows' errors.
  'the value does not fit in a word of {} bits': '该值超出了 {} 位字长的范围',
  "a two's complement word has only the digits 0 and 1": '补码只能含数字 0 和 1',
}
