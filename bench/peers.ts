/** Builds and times the two usual ways of simulating the 40-digit routine. Each checks its products, on one thread. */
import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { perSecond, type Part } from './figure.ts'
import { median, once, repeat } from './sampling.ts'

export class MissingTool extends Error {
  constructor(tool: string) {
    super(
      `"${tool}" was not found. The peers need g++, make and Verilator:\n` +
        '  Debian, Ubuntu: sudo apt install g++ make verilator\n' +
        '  macOS:          xcode-select --install; brew install verilator',
    )
  }
}

function requireTools(...tools: string[]): void {
  const missing = tools.find((tool) => spawnSync(tool, ['--version']).error)
  if (missing) throw new MissingTool(missing)
}

const source = (name: string) => join(import.meta.dirname, 'peers', name)
const output = (program: string, args: string[]) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' })
const rateOf = (program: string, products: number) => median(repeat(3, () => Number(output(program, [`${products}`]))))

/** Products a second. */
export const lookUpRate = once((folder) => {
  requireTools('g++')
  output('g++', ['-O2', '-o', join(folder, 'lookup'), source('lookup.cpp')])
  return rateOf(join(folder, 'lookup'), 10_000)
})

export const verilogRate = once((folder) => {
  requireTools('g++', 'make', 'verilator')
  output('verilator', [
    ...'--cc --exe --build -O3 -Wno-fatal -Wno-lint --x-assign fast --x-initial fast'.split(' '),
    ...['--Mdir', join(folder, 'verilog'), '-CFLAGS', '-O2 -march=native', '-MAKEFLAGS', 'OPT_FAST=-O2'],
    ...['mul40.v', 'mul40_bench.cpp'].map(source),
  ])
  return rateOf(join(folder, 'verilog', 'Vmul40'), 200_000)
})

export const peers: Part = function* (folder) {
  yield { measure: 'look-up simulator, products', result: perSecond(lookUpRate(folder)) }
  yield { measure: 'Verilog model, products', result: perSecond(verilogRate(folder)) }
}
