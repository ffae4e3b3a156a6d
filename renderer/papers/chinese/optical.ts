/** The titles of the figures of the machine, its adders and its multipliers. */
export const OPTICAL_TITLES = {
  // Jin et al., 2011
  'The outputs of T, W and W′ for {1}': '{1} 经 T、W 和 W′ 变换的输出',
  'The sum {1}, in digits and in decimal': '{1} 的和（MSD 数及十进制值）',
  'Reconfigurations for a sum by ways 1, 2 and 3': '按途径 1、2、3 做一次加法的重构次数',
  'Cycles between sums, once the pipeline is full': '流水线充满后，相邻两个和之间的周期数',
  'The zones of a 15-digit adder, on 79 bits': '15 位加法器在 79 个处理器位上的分区',
  'Table 2: seven sums, cut and spliced for a 15-digit adder (our copy has no bars over −1)':
    '表 2：经数据剪辑后在 15 位加法器上得到的七个和（我们的副本中 −1 缺上划线）',
  'Table 2: passes through the adder, under the paper’s rules for editing':
    '表 2：按论文的剪辑策略，数据通过加法器的趟数',
  // Hu et al., 2014
  'Table 1: the transform M of a = u, for b = u, 0 and 1': '表 1：a = u 而 b = u、0、1 时的 M 变换',
  'Table 2: bits of M for 40 digits, by ways 1, 2 and 1′': '表 2：按方式 1、2、1′，40 位 M 变换使用的位数',
  'Table 2: response times of M for 40 digits, by ways 1, 2 and 1′':
    '表 2：按方式 1、2、1′，40 位 M 变换所需的响应时间数',
  'The zones of the 40-digit routine': '40 位乘法例程的分区',
  'Digits of the 40-digit routine’s adder and of its product': '40 位乘法例程的加法器位数和乘积位数',
  'Equation 4: the adder’s cycles for one 40-digit product': '式 4：一次 40 位乘法中加法器的周期数',
  'Response times for one 40-digit product': '一次 40 位乘法所需的响应时间数',
  'The widest routine that {1} bits hold, in digits': '{1} 个处理器位最多能构造的乘法例程位数',
  'Right products among 49 special and 10,000 random 40-digit cases':
    '49 组特殊用例和 10,000 组随机用例中，正确的 40 位乘积个数',
  // Liu et al., 2025
  'Bits of a 19-digit SJ-MSD adder, 4k + 2': '19 位 SJ-MSD 加法器的处理器位数（4k + 2）',
  'Table 3: the zones of the multipliers A and B': '表 3：乘法器 A 和 B 的分区',
  'Table 4: products that match digit for digit, of the 21 rows that are whole in our copy':
    '表 4：我们的副本中完好的 21 行里，逐位一致的乘积个数',
  'Table 4: products that match digit for digit, of the 19 rows that we had to repair':
    '表 4：经我们修复的 19 行里，逐位一致的乘积个数',
  'Table 4: the cycles in which the 40 products leave': '表 4：40 个乘积各自输出的周期',
  'The cycle of a queue multiplier’s first product, n + 12 or n + 14, for {1}':
    '队列乘法器输出首个乘积的周期 n + 12 或 n + 14，{1}',
  'The cycle of a queue multiplier’s first product, {1}': '队列乘法器输出首个乘积的周期，{1}',
  'T1: cycles for 20 products on a sequential multiplier, {1}': 'T1：顺序乘法器算 20 个乘积的周期数，{1}',
  'T2: cycles for 20 products on a tree, {1}': 'T2：二叉树乘法器算 20 个乘积的周期数，{1}',
  'T3: cycles for 20 products on a pipelined tree, {1}': 'T3：流水线二叉树乘法器算 20 个乘积的周期数，{1}',
  'Equation 4: bits of a pipelined tree, {1}': '式 4：流水线二叉树乘法器的处理器位数，{1}',
  'Equation 5: bits of queue multipliers that give a product a cycle, {1}':
    '式 5：每周期得到一个乘积所需的队列乘法器总位数，{1}',
  // Hwang and Louri, 1989
  'Distinct substitution rules for addition, and for negation': '加法和取反各需的不同替换规则数',
  'Table I: the product {1}': '表 I：乘积 {1}',
  'Table I: the value of the multiplicand {1}': '表 I：被乘数 {1} 的值',
  'Steps of {1} at 16 bits': '16 位精度下 {1} 的迭代步数',
  'The three factors of {1}': '{1} 的三个乘数因子',
  'The numerator’s size after one and two steps of {1}': '{1} 迭代一步和两步后分子的绝对值',
  'The denominator after two steps of {1}': '{1} 迭代两步后的分母',
  'The numerator after three steps of {1}': '{1} 迭代三步后的分子',
  '32-digit additions a second, on 500 x 500 gates that switch in 20 ms':
    '开关时间 20 ms 的 500 × 500 门阵列每秒完成的 32 位加法数',
  '32-digit multiplications a second, on 500 x 500 gates that switch in 20 ms':
    '开关时间 20 ms 的 500 × 500 门阵列每秒完成的 32 位乘法数',
  'Nanoseconds between 32-digit divisions, on 500 x 500 gates that switch in 10 ns':
    '开关时间 10 ns 的 500 × 500 门阵列上，平均每次 32 位除法的纳秒数',
  // Ling, 1970
  'Example 1: the product {1}': '例 1：乘积 {1}',
  'Example 1: S(i) and S(j) from the decoder': '例 1：译码器给出的 S(i) 和 S(j)',
  'Example 1: the four terms of the bracket, in decimal': '例 1：方括号中的四项（十进制）',
  'Additions for a product of bytes, after the two that form I and J': '求出 I 和 J 之后，一次字节乘法还需的加法次数',
  'Example 2: the product {1}, and the byte products that make it': '例 2：乘积 {1}，以及组成它的字节乘积个数',
  'Wrong products among all 65,536 pairs of bytes': '全部 65,536 对字节中错误的乘积个数',
  // Lyu and Matula, 1995
  'Example 1: the signed bits {1} in radix 8': '例 1：带符号位串 {1} 的基 8 重编码',
  'The signed bits {1} in radix 8': '带符号位串 {1} 的基 8 重编码',
  'Example 2: the carry-save bits {1} in radix 8': '例 2：进位保留位串 {1} 的基 8 重编码',
  'Figure 2: skewed windows of {1} in radix 8 (the input is our reconstruction)':
    '图 2：{1} 按斜窗口的基 8 重编码（输入由我们复原）',
  'Table 3: the multiples chosen in radix 4 for windows of −2 to 3, without a carry and with one':
    '表 3：窗口值为 −2 至 3、无进位和有进位时，基 4 重编码选出的倍数',
  'Wrong products over every 8-digit multiplier, by each recoding in radix 4, 8 and 16':
    '对全部 8 位乘数，各种基 4、8、16 重编码得到的错误乘积个数',
}
