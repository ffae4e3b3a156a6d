/** How the command ends. */

export const EXIT = { right: 0, wrongRows: 1, badInput: 2, cancelled: 130 } as const

/** A failure that the user can mend. Its message is printed as it is. */
export class UsageError extends Error {}

const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENAMETOOLONG: 'the name is too long',
  EFBIG: 'the file is larger than the system allows',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
}

/** Says what went wrong with a file of the user's, if the system reported it. */
export function fileFailure(file: string, action: 'read' | 'write', error: unknown): unknown {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException
  return syscall ? new UsageError(`${file}: cannot ${action} it: ${FILE_CAUSES[code] ?? message}`) : error
}

/** Calls `stop` when the user or the system asks the command to end. The function returned stops listening. */
export function onInterrupt(stop: (signal: NodeJS.Signals) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  for (const signal of signals) process.on(signal, stop)
  return () => signals.forEach((signal) => process.off(signal, stop))
}
