import { resolve } from 'node:path'
import envPaths from 'env-paths'

/** The data folder: SZG_HOME, or the platform's usual one. */
export const homeFolder = (): string => resolve(process.env.SZG_HOME || envPaths('szg-workbench', { suffix: '' }).data)
