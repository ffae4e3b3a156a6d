/** The titles of the figures of function tables and of intervals. */
export const FUNCTION_TITLES = {
  // Schulte and Swartzlander, 1993
  'Misrounded results among all 16-bit inputs of 1/x, √x, log2 and 2^x, {1}':
    '{1}逼近下，1/x、√x、log2 和 2^x 的全部 16 位输入中舍入出错的个数',
  'Table 2: the bits of a word that serves all four, {1}': '表 2：{1}逼近下，四个函数共用的表字长',
  'Misrounded roots among all 16-bit inputs with an odd exponent': '指数为奇数的全部 16 位输入中，平方根舍入出错的个数',
  'Table 3, {1}-bit {2}: the least distance to a midpoint, times {3}': '表 3，{1} 位 {2}：到中点的最小距离乘以 {3}',
  'Table 3, {1}-bit {2}: the accurate bits that rounding needs': '表 3，{1} 位 {2}：正确舍入所需的精确位数',
  // Hassler and Takagi, 1995
  'log10 0.654321 from two short tables': '由两张小表求 log10 0.654321',
  'Example 3: log2 of the worst error of {1}': '例 3：{1} 最大误差的 log2',
  'Appendix 2, {1} tables: log2 of the worst error of {2}': '附录 2，{1} 张表：{2} 最大误差的 log2',
  'Appendix 2: the masks of {1} tables': '附录 2：{1} 张表的掩码',
  'Appendix 2: mask {1} of {2} tables': '附录 2：{2} 张表中的第 {1} 个掩码',
  'Table 2: log2 of the worst error of {1} in {2} words': '表 2：用 {2} 个字求 {1} 时最大误差的 log2',
  // Schulte and Swartzlander, 1995
  'Word products in a short product of n by n words, {1}, for {2}': 'n 字乘 n 字的短乘积中的字乘法次数 {1}，{2}',
  'Multiplications in each of the nine sign cases of an interval product; in the last, both hold zero':
    '区间乘法的九种符号情形各需的乘法次数（最后一种中两个区间都含零）',
  'Newton steps, {1}, from a seed of {2} bits to {3}': '从 {2} 位的初值达到 {3} 位所需的牛顿迭代步数 {1}',
  'The sine of {1}': '{1} 的正弦',
  'Decimal digits on which the ends of √2 agree, in 32 words': '用 32 个字时，√2 的区间两端一致的十进制位数',
  'The range of positive numbers, as powers of ten': '正数的范围（10 的幂次）',
  'The range of positive numbers, as powers of two': '正数的范围（2 的幂次）',
  'The six-term dot product, summed exactly': '六项点积的精确求和结果',
  'The six-term dot product, summed in double precision': '六项点积按双精度求和的结果',
  'Both ends of the six-term dot product, summed in intervals of three words':
    '六项点积按三个字的区间求和，所得区间的两端',
  'Accumulator bits from the least product of two doubles to the greatest':
    '从两个双精度数的最小乘积到最大乘积，累加器所需的位数',
  'Segments of {1} digits that products from the whole range of doubles reach':
    '双精度全范围内的乘积涉及的 {1} 位分段数',
  'Additions for each term of a dot product over the whole range of doubles':
    '双精度全范围的点积中，每一项所需的加法次数',
  // Stine and Schulte, 1999; de Dinechin and Tisserand, 2000; Walters, 2015
  "Table 1: the cosine's offsets for {1}": '表 1：{1} 时余弦的偏移量',
  'Table bits of {1}': '{1}的表位数',
  'The worst error in last places of {1}': '{1}的最大误差（末位单位）',
  'The range of errors in last places of {1}, {2} matrix': '{1}的误差范围（末位单位），{2}',
  "the reciprocal's {1}-bit seed, split {2}": '{1} 位倒数初值（划分 {2}）',
  'the smallest {1}-bit {2}, m = {3}': '最小的 {1} 位{2}设计（m = {3}）',
  'the {1}-bit {2}, split {3}': '{1} 位{2}（划分 {3}）',
  'the {1}-bit {2} 1/x': '{1} 位 1/x {2}插值器',
}
