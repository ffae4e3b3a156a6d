/** A task file of so many products, the nth being n times n + 1. A long one has many blocks, and so needs workers. */
export const products = (rows: number, heading = 'task mul'): string =>
  `${heading}\n${Array.from({ length: rows }, (_, n) => `${n} ${n + 1}\n`).join('')}`

/** A job that runs for many seconds, for tests that must find one unfinished. */
export const SLOW_JOB = `task mul\nmethod = sequential\n${`0x${'f'.repeat(2000)} 0x${'e'.repeat(2000)}\n`.repeat(1000)}`
