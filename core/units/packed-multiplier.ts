/**
 * The 53 x 53 digit multiplier of Özbilen and Gök (2009) in packed mode: two products of 24 digits in one pass.
 *
 * It is the routine of Hu et al. (2014), but a digit of the multiplier meets only its own lane of the multiplicand.
 * Our copy of the paper lacks the drawing of the lanes, so their places are our own.
 */
import { UnitBuilder } from '../processor/unit-builder.ts'
import type { Unit } from '../processor/unit.ts'
import { placeAdder } from './network.ts'
import { M, roundsFor, sumInRounds } from './partial-products.ts'
import { TW_ADDER } from './tw-adder.ts'

export const PACKED = { width: 53, lane: 24, upperLane: 29 }

export function packedMultiplier(): Unit {
  const { width, lane, upperLane } = PACKED
  const unit = new UnitBuilder(`${width} x ${width} packed multiplier`, [width, width])
  const [A, B] = unit.operands
  const zone = unit.zone('M', 'M', width, M)
  let free = 0
  const P = [0, upperLane].flatMap((first) =>
    Array.from({ length: lane }, (_, j) => {
      const [S] = unit.feed(zone, free, B.spread(first + j, width), A.slice(first, lane).shift(first), j > 0)
      free = S.ready
      return S.shift(first + j)
    }),
  )
  const C = sumInRounds(unit, placeAdder(unit, TW_ADDER, 2 * width + 2 * roundsFor(width) - 3), P)
  return unit.finish(C.ready, C)
}
