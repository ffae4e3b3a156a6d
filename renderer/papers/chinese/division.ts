/** The titles of the figures of quotients, reciprocals and roots. */
export const DIVISION_TITLES = {
  // Wong and Flynn, 1991
  'Bits a step of the {1} method, {2}': '{1}方法每步得到的位数，{2}',
  'Steps of the {1} method for 53 bits, {2}': '{1}方法求 53 位商的步数，{2}',
  'Kbits of the {1} method’s table, {2}': '{1}方法的表大小（K 位），{2}',
  'Kbits of the {1} method’s tables, {2}': '{1}方法各表的总大小（K 位），{2}',
  'Product bits of the {1} method’s multipliers, {2}': '{1}方法各乘法器的乘积位总数，{2}',
  'Word lengths of the {1} method’s tables, {2}': '{1}方法各表的字长，{2}',
  'Wrong quotients or remainders in {1} random divisions by each of the six designs':
    '六种设计各做 {1} 次随机除法，商或余数出错的次数',
  // Das Sarma and Matula, 1995
  'The first block of {1} for j = 8': 'j = 8 时 {1} 的第一块',
  'The reciprocal of 1027/1024, in 512ths, for j = 8': 'j = 8 时 1027/1024 的倒数（以 1/512 为单位）',
  'The worst error in last places, j = {1}': '最大误差（末位单位），j = {1}',
  'Table 4: Kbytes of the tables, {1}': '表 4：表的大小（K 字节），{1}',
  'Table 4: percent of inputs not rounded to the nearest, {1}': '表 4：未舍入到最近值的输入所占百分比，{1}',
  'Table 4: the greatest excess in last places, {1}': '表 4：最大正误差（末位单位），{1}',
  'Table 5: bits of P + 1/8 − N, {1}': '表 5：P + 1/8 − N 的精确位数，{1}',
  // Schwarz, 1995
  'Misrounded results in {1} random 53-bit divisions in each of three roundings, from 64 bits':
    '三种舍入方式各做 {1} 次随机 53 位除法（由 64 位近似值舍入），舍入出错的次数',
  'The share of divisions that need a remainder, in each of three roundings':
    '三种舍入方式下，需要求余数的除法所占比例',
  // Matula, 2001
  'Accurate bits of the postscale c with radix {1}': '基 {1} 时后缩放因子 c 的精确位数',
  'Accurate bits of the postscale c with indirect bipartite tables': '用间接二分表时后缩放因子 c 的精确位数',
  'Accurate bits of the postscale c from C₁₂ alone, and that table’s Kbytes':
    '只用 C₁₂ 时后缩放因子 c 的精确位数，以及该表的大小（K 字节）',
  'The largest N with radix {1}, and the bits of g': '基 {1} 时 N 的最大值和 g 的精确位数',
  'The scale of N with radix {1}': '基 {1} 时 N 的比例因子',
  'Quotients too far off to round, of {1} each at 24 and 53 bits (radix 4) and 64 bits (radix 8)':
    '24 位、53 位（基 4）和 64 位（基 8）各 {1} 个商中，偏差大到无法正确舍入的个数',
  // Happonen et al., 2008
  'A reciprocal’s worst error in percent, with four more bits, {1}': '输出多 4 位、{1}时，倒数的最大百分误差',
  'A reciprocal’s worst error in percent, with 16 bits, {1}': '输出 16 位、{1}时，倒数的最大百分误差',
  'A reciprocal’s mean error in percent, {1}': '{1}时倒数的平均百分误差',
  // Song et al., 2008
  '32-bit divisors that miss condition (21) with the {1} table, of one in {2}':
    '用 {1} 表时不满足条件 (21) 的 32 位除数个数（每 {2} 个取一个）',
  "64-bit divisors that miss condition (21), of {1} random ones, half of them near the edges of the table's cells":
    '{1} 个随机 64 位除数（一半靠近表格单元的边界）中不满足条件 (21) 的个数',
  'Wrong quotients in {1} divisions by each width, table and iteration':
    '每种位宽、表和迭代方式各做 {1} 次除法，商出错的次数',
  'Table 3: clocks at 32 and 64 bits with no table, 16x5 and 256x9, as 10 and two for each Newton step':
    '表 3：32 位和 64 位在无表、16x5 表、256x9 表时的时钟数（10 加每步牛顿迭代 2 个）',
  // Özbilen and Gök, 2009
  'Accurate bits of a reciprocal’s first guess': '倒数初始近似值的精确位数',
  'Accurate bits of a reciprocal after one Newton step, at 20 a step': '一步牛顿迭代后倒数的精确位数（每步 20 位）',
  "Bits of a double's reciprocal from three products": '三次乘法得到的双精度倒数的精确位数',
  "A single's error in last places after three products, over {1}": '三次乘法后单精度倒数的误差（末位单位），{1}',
  'Passes of the multiplier for each two singles, and results out of bounds':
    '每两个单精度数通过乘法器的趟数，以及超出误差界的结果个数',
  'Equation 4: the biased exponent of {1}': '式 4：{1} 的偏置指数',
  // Cho, 2014
  'Table 3: the mean count of products, with the tables {1}': '表 3：用 {1} 各表时的平均乘法次数',
  'Table 1: the error from cut products after 1, 2 and 3 steps, in units of 2⁻³²':
    '表 1：迭代 1、2、3 步后乘积截断造成的误差（以 2⁻³² 为单位）',
  'Percent of {1} random reciprocals that are not the nearest double': '{1} 个随机倒数中，不是最近双精度数的百分比',
  // Dutton et al., 2024
  'Table I: the errors of {1} random quotients': '表 I：{1} 个随机商的误差',
  'Table I: the errors of the {1}, over {2}': '表 I：{1}的误差，{2}',
  "Bits of the reciprocal's estimate": '倒数估计值的精确位数',
  'Word lengths of the reciprocal’s three tables': '求倒数的三张表的字长',
  'Last places that the {1} product corrects, over {2}': '{1} 位乘积能校正的末位单位数，{2}',
  'Appendix A: the reciprocal of 0xAAAAAA, from 1 to 7 last places low':
    '附录 A：从偏低 1 至 7 个末位单位的估计值校正出的 0xAAAAAA 的倒数',
  'Quotients and roots that are midpoints, at precisions {1}': '精度为 {1} 位时，恰为中点的商和平方根的个数',
}
