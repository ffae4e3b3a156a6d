/** The two machines built at Shanghai University: SD11 (Hu et al., 2014) and SD16 (Liu et al., 2025). */
import type { ModelName } from '../task/settings.ts'

export interface Model {
  bitsPerModule: number
  maxModules: number
  /** The bits that one liquid-crystal array addresses. */
  bitsPerArray: number
}

export const MODELS: Record<ModelName, Model> = {
  sd11: { bitsPerModule: 1024, maxModules: 16, bitsPerArray: 512 },
  sd16: { bitsPerModule: 192, maxModules: 64, bitsPerArray: 192 },
}
