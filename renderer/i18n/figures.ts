/** The names of the figures that methods report. */
import type { Bilingual } from './catalogue.ts'

export const FIGURES: Record<string, Bilingual> = {
  passes: ['Passes', '趟数'],
  passesSaved: ['Passes saved', '节省的趟数'],
  responseTimes: ['One product (t)', '单个乘积（t）'],
  mResponseTimes: ['M, one product (t)', 'M 变换，单个乘积（t）'],
  adderCycles: ['Adder cycles, one product', '加法器周期，单个乘积'],
  cyclesBetweenProducts: ['Cycles between products', '乘积间隔周期'],
  partialProducts: ['Partial products', '部分积个数'],
  inputBits: ['Input bits', '输入位数'],
  roundedOperands: ['Operands rounded to the input', '舍入到输入字的操作数'],
  companionRows: ['Rows served by further tables', '使用附加表的行数'],
  tableBits: ['Table bits', '表的位数'],
  hostSteps: ['Host steps', '主机步骤'],
  pieces: ['Pieces', '分段乘积数'],
  additions: ['Additions', '加法次数'],
  iterations: ['Iterations', '迭代次数'],
  multiplications: ['Multiplications', '乘法次数'],
  remainders: ['Remainders needed', '所需余数个数'],
  divisors: ['Distinct divisors', '不同除数个数'],
  bitsPerStep: ['Quotient bits a step', '每步商的位数'],
  errorBound: ['Error bound (last places)', '误差界（末位单位）'],
  relativeErrorBound: ['Relative bound beyond that', '另加的相对误差界'],
  overflows: ['Overflows', '溢出次数'],
}
