import type { Paper } from './method.ts'

export const PAPERS = {
  ling1970: {
    authors: 'Ling',
    year: 1970,
    title: 'High-Speed Computer Multiplication Using a Multiple-Bit Decoding Algorithm',
  },
  hwang1989: {
    authors: 'Hwang and Louri',
    year: 1989,
    title: 'Optical Multiplication and Division Using Modified-Signed-Digit Symbolic Substitution',
  },
  lyu1995: { authors: 'Lyu and Matula', year: 1995, title: 'Redundant Binary Booth Recoding' },
  jin2011: { authors: 'Jin et al.', year: 2011, title: '三值光学计算机中 MSD 加法器的理论和结构' },
  hu2014: { authors: 'Hu et al.', year: 2014, title: 'A 40-Bit Multiplication Routine of Ternary Optical Computer' },
  liu2025: {
    authors: 'Liu et al.',
    year: 2025,
    title:
      'Research and Implementation of Carry-free Parallel Multiplication Based on Queue in Ternary Optical Computer',
  },
} satisfies Record<string, Paper>
