import { CompletionContext } from '@codemirror/autocomplete'
import { EditorState } from '@codemirror/state'
import { expect, test } from 'vitest'
import { completeTaskFile } from '../editor/completion.ts'
import { completeZoneInput } from './unit-completion.ts'

const UNIT = 'unit mine\nzone T(a, b) = uu0 u01 011\n'

/** What is offered at the end of the text. */
function offered(doc) {
  const context = new CompletionContext(EditorState.create({ doc }), doc.length, false)
  return (completeTaskFile(context) ?? completeZoneInput(context))?.options.map(({ label }) => label)
}

test('a zone is offered in a unit, and its inputs are the operands and the zones above', () => {
  expect([offered('un'), offered('zo'), offered(`${UNIT}zo`)]).toEqual([['unit'], undefined, ['zone']])
  expect(offered(`${UNIT}zone S(T << 1, `)).toEqual(['a', 'b', 'T'])
})

test("a file's units are offered as methods and as adders, with their own options", () => {
  expect(offered(`${UNIT}task logic\nmethod = `)).toEqual(['mine', 'logic'])
  expect(offered(`${UNIT}task logic\nmethod = mine\nwa`)).toEqual(['way'])
  expect(offered(`${UNIT}task mul\nadder = `)).toEqual(['tw', 'sj', 'mine'])
  expect(offered(`${UNIT}task mul\nmethod = mi`)).toBeUndefined()
})
