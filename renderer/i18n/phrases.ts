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
  'each end is rounded outward': '两个端点都向外舍入',
  'the signs choose the ends to multiply, word by word, without the words that cannot matter':
    '由符号选出要相乘的端点，逐字相乘，略去不影响结果的字',
  'Newton steps of growing width from a table, with each end correctly rounded':
    '从查表初值出发做位宽渐增的牛顿迭代，两个端点都正确舍入',
  'argument reduction and piecewise Chebyshev polynomials, with each end correctly rounded':
    '自变量归约加分段切比雪夫多项式，两个端点都正确舍入',
  'intervals that are sure to hold the true result': '保证包含真值的区间',
  'the significand bits of each end, up to 2048; or binary64': '每个端点的尾数位数，至多 2048；或 binary64',
  'the precision rises a word at a time until a result is no wider than this': '精度逐字提高，直到结果的宽度不超过此值',
  'the bits at which the precision stops rising': '精度提高到此位数为止',
  'any truth table, digit by digit': '按任意真值表逐位运算',
  "between MSD and two's complement, by substitution rules": '用替换规则在 MSD 与补码之间转换',
  'a fixed number of quotient bits a step, from a short reciprocal': '由短倒数每步得到固定位数的商',
  'one product with a reciprocal that is just too large; the quotient needs no correction':
    '与略微偏大的倒数相乘一次；商无需校正',
  'quadratic convergence, rounded with a remainder only about half the time': '二次收敛；舍入时只有约一半情形需要余数',
  'an estimate from value, slope and curvature tables, then Newton steps and a correction':
    '由函数值、斜率和曲率三张表估计，再经牛顿迭代和校正',
  'no iteration: products with the complemented divisor, scaled by a looked-up constant':
    '无迭代：与低位取补的除数相乘，再乘以查表得到的常数',
  "a double's reciprocal from 6 to 10 products of 32 bits": '用 6 至 10 次 32 位乘法求双精度倒数',
  'one double, or two singles at once, on a 53 x 53 multiplier':
    '在 53 x 53 乘法器上处理一个双精度数，或同时处理两个单精度数',
  'both terms are multiplied until the divisor is 1; rows with one divisor share the factors':
    '被除数和除数同乘，直到除数为 1；除数相同的行共用乘数因子',
  'the difference of two small tables, faithful to the last place': '两张小表之差，误差小于一个末位单位',
  'logarithm, negation and antilogarithm, from four small tables': '用四张小表依次求对数、取负、求反对数',

  // The options' summaries.
  "the adder's width": '加法器的位数',
  '3: one pipeline; 2: a stage at a time; 1: a transform at a time': '3：一条流水线；2：每次一级；1：每次一个变换',
  'cut long operands and splice short ones': '截断长操作数，拼接短操作数',
  'the widths of the multiplicand and the multiplier': '被乘数和乘数的位数',
  "how M works; 1': the multiplicand held; 1: a partial product a cycle; 2: all at once":
    "M 变换的方式；1'：保持被乘数；1：每周期一个部分积；2：同时生成全部",
  "another adder than the paper's: tw, sj, or a unit that the file describes":
    '替换论文中的加法器：tw、sj，或文件中描述的运算器',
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
  "t, the terms of the reciprocal's series; 1 is the basic method": 't，倒数级数的项数；1 为基本方法',
  "m, the divisor's leading bits that address the tables": 'm，用作表地址的除数高位位数',
  'where the first reciprocal comes from': '倒数初值的来源',
  'the multiplier that the routine uses, with its own kind of adder': '例程所用的乘法器，加法器与之同类',
  'whole numbers': '整数',
  'fixed point': '定点数',
  'the length of a word; by default, the multiple of 32 that serves': '字长；默认取够用的 32 的倍数',
  'how the reciprocal is refined': '倒数的迭代方式',
  'repeat the last adjustment until it changes nothing': '重复最后的调整，直到不再变化',
  'the IEEE 754 format': 'IEEE 754 格式',
  'how results are rounded': '结果的舍入方式',
  'how operands are written; bits is a pattern such as 0x3fc00000': '操作数的写法；bits 表示位模式，如 0x3fc00000',
  'on: correctly rounded; off: the estimate, with its error': 'on：正确舍入；off：给出估计值及其误差',
  'table-fed partial products for 27 or almost 34 bits, or indirect bipartite tables':
    '查表生成部分积（27 位或近 34 位），或间接二分表',
  'the Newton steps: 1 as in the paper, or 2, which a double needs': '牛顿迭代次数：论文为 1 次，双精度需要 2 次',
  'the singles that share each pass of the multiplier': '乘法器每趟处理的单精度数个数',
  "the quotient's fraction bits": '商的小数位数',
  "j, the result's bits after its leading one": 'j，结果首位 1 之后的位数',
  'rounded, or with the three guard bits of P − N': '舍入后的结果，或带三个保护位的 P − N',
  '16 bits, or the "floating" output with four more': '16 位输出，或多四位的“浮点”输出',
  "how the output's last bit is found": '输出末位的取法',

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
  '{} x {} packed multiplier': '{} x {} 打包乘法器',
  'logic operator': '逻辑运算器',
  'parting rules': '分离规则',
  'borrowing rules': '借位规则',
  'sign rules': '符号规则',
  recode: '重编码',
  select: '选择',
  'look-up': '查表',
  'zero-test': '判零',
  'sign-test': '判符号',
  compare: '比较',
  truncate: '截取',
  shift: '移位',
  normalise: '规格化',
  unpack: '拆解浮点数',
  pack: '组装浮点数',

  // Sums of function tables.
  'the sum of several small tables, all but one halved by symmetry': '几张小表之和，除一张外都借对称性减半',
  'a table of values and tables of offsets, the smallest that a search finds':
    '一张初值表加几张偏移表，取搜索到的最小设计',
  'the fraction bits of the result, from 8 to 24': '结果的小数位数，8 至 24',
  'how many tables are added; left out, as many as need the fewest bits': '相加的表数；省略时取总位数最少者',
  'the bits that words have beyond the last place': '表项在末位之后的保护位数',
  'faithful on the grid of the input word, or for any operand; auto: as the operands need':
    '只对输入字的格点忠实，或对任意操作数忠实；auto：视操作数而定',
  'the bits of each field of the input, x0 first': '输入各字段的位数，从 x0 起',
  'rounded, or a seed: unrounded, and ignoring the bits beyond the split':
    '舍入的结果，或迭代初值：不舍入，且忽略划分之外的位',
  'the bits of each field of the input: α, then each βi': '输入各字段的位数：先 α，后各 βi',
  'each αi: the top bits that choose the slope of an offset': '各 αi：选择偏移斜率所用的高位位数',
  "the search's error model; the printed one passes designs that are not faithful":
    '搜索所用的误差模型；原文的模型会放过不忠实的设计',
  "radians, or the paper's sine: [0, π/4) and its values, both scaled to [0, 1)":
    '弧度，或论文中的正弦：[0, π/4) 及其函数值都缩放到 [0, 1)',

  // Overlapping tables and piecewise polynomials.
  'the sum of tables that see overlapping parts of the input': '几张表之和，各表以输入中相互重叠的部分为地址',
  "the input's fraction bits that address each table; left out, a search finds them":
    '各表的地址取自输入的哪些小数位；省略时由搜索确定',
  'the most tables that the search may use; left out, two': '搜索最多可用的表数；省略时为两张',
  'the most address bits that the search may give a table; left out, the fewest that serve':
    '搜索时每张表地址位数的上限；省略时取够用的最少位数',
  'the fraction bits of the input': '输入的小数位数',
  'a tuned line or parabola for each segment, on standard or truncated multipliers':
    '每段一条经过微调的直线或抛物线，用标准或截断乘法器计算',
  'a line or a parabola; auto: a line up to 16 bits': '直线或抛物线；auto：16 位及以下用直线',
  'whole matrices of partial products, or truncated ones with constant or variable correction':
    '完整的部分积矩阵，或带常数校正、可变校正的截断矩阵',
  'the input bits that select a segment, and the rest': '用于选段的输入位数，以及其余位数',
  'the fraction bits of each coefficient, a0 first; left out, as few as tuning allows':
    '各系数的小数位数，从 a0 起；省略时取微调所允许的最少位数',
  'r: the columns never formed in the multiplier, and then in the second multiplier and the squarer':
    'r：不生成的列数，依次为乘法器、第二乘法器和平方器',
  'k: the columns formed and then dropped, in the same order': 'k：生成后再舍去的列数，顺序同上',
  't: the lowest input bits, which the squarer does not see': 't：不送入平方器的输入最低位数',
  'whether coefficients are tuned over every input; auto: only for operands on the grid':
    '是否遍历全部输入微调系数；auto：仅当操作数在格点上才微调',
  'a polynomial for each segment, adjusted until every result is correctly rounded':
    '每段一个多项式，调整系数直到所有结果都正确舍入',
  "the bits of the result's significand, from 8 to 24": '结果的有效位数，8 至 24',
  'the degree of the polynomials': '多项式的次数',

  // Dot products, matrices and programs.
  'exact products, summed in a long accumulator and rounded once': '精确乘积在长累加器中求和，只舍入一次',
  'an exact dot product for each entry, on many units side by side': '每个元素都是精确点积，由多个运算器并排计算',
  'named values and expressions over numbers, intervals, complex values, vectors and matrices':
    '用命名的值和表达式计算实数、区间、复数、向量和矩阵',
  'the kind of number': '数的类型',
  'fixed point: the fraction bits of the operands; intervals: significand bits, or binary64':
    '定点数：操作数的小数位数；区间：有效位数，或 binary64',
  'how a float result, or a fixed-point operand, is rounded': '浮点结果或定点操作数的舍入方式',
  'how many units work side by side; by default, all that fit and have work':
    '并排工作的运算器个数；默认为容得下且用得上的全部',
  'how numbers are rounded; intervals are always rounded outward': '数的舍入方式；区间总是向外舍入',

  // Rows' errors.
  'the operand must have at most {} significant bits': '操作数最多只能有 {} 个有效位',
  'the operand must be a multiple of {}^-{}': '操作数须为 {}^-{} 的整数倍',
  'the operand must lie in [{}, ∞)': '操作数须在 [{}, ∞) 内',
  'the operand must not be zero': '操作数不能为零',
  'the operand must lie in [{}, {})': '操作数须在 [{}, {}) 内',
  'the operand must lie in [-{}, {})': '操作数须在 [-{}, {}) 内',
  'the operand must lie in (-{}, {})': '操作数须在 (-{}, {}) 内',
  'the operand must lie in ({}, ∞)': '操作数须在 ({}, ∞) 内',
  'the operand must lie in [{}^-{}, {}^{})': '操作数须在 [{}^-{}, {}^{}) 内',
  'the operand must lie in (-{}^{}, {}^{})': '操作数须在 (-{}^{}, {}^{}) 内',
  'division by zero': '除数为零',
  'the operand must be at least {}, and below {}': '操作数须不小于 {} 且小于 {}',
  'the value does not fit in a word of {} bits': '该值超出了 {} 位字长的范围',
  "a two's complement word has only the digits 0 and 1": '补码只能含数字 0 和 1',
}
