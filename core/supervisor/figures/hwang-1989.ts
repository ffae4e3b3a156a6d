import { PAPERS } from '../papers.ts'
import { printed, within, type Figure } from './figure.ts'
import { taskOf } from './sweeps.ts'

const paper = PAPERS.hwang1989
const example = taskOf('div', { method: 'convergence', multiplier: 'substitution', precision: 16 }, [[-0.5, 0.75]])

export const HWANG_1989: Figure[] = [
  {
    paper,
    figure: 'Steps of −0.5 / 0.75 at 16 bits',
    published: printed('3'),
    task: example,
    measure: ({ figures }) => figures.iterations,
  },
  {
    paper,
    figure: 'The numerator after those steps',
    published: printed('-0.66664'),
    corrected: printed('-0.66666'),
    task: example,
    measure: ({ results }) => Number(results[0].value),
  },
  {
    paper,
    figure: 'Nanoseconds between 32-digit divisions, on 500 x 500 gates that switch in 10 ns',
    published: within(65, 66, 'around 65'),
    task: () => 'response-time = 10 ns\ntask div\nmethod = convergence\nprecision = 32\n1, 3\n',
    measure: ({ time }) => 1e9 / time.substitution!.perSecond,
  },
]
