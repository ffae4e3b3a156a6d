/** The first reading of a task file, a piece at a time: checks every line, and makes the outline. */
import { keyPlace, type Entries, type Entry } from './entries.ts'
import { LIMITS } from './limits.ts'
import { afterBreak, inWholeLines, lineEnd, lineText, readLine, type Line, type Word, type Words } from './lines.ts'
import type { Outline, TaskOutline } from './outline.ts'
import { InputError } from './problems.ts'
import { RowTally } from './row-tally.ts'
import { SETTING_KEYS } from './settings.ts'
import { OPERATIONS, readSyntax, type Operation } from './syntax.ts'
import { toUtf8 } from './text.ts'
import { UnitSections } from './unit-section.ts'

/** Reads a whole task file, given as text or as consecutive pieces of UTF-8. */
export function survey(source: string | Iterable<Uint8Array>): Outline {
  const surveyor = new Surveyor()
  for (const lines of inWholeLines(typeof source === 'string' ? [toUtf8(source)] : source)) surveyor.read(lines)
  return surveyor.finish()
}

class Surveyor {
  private readonly settings: Entries = {}
  private readonly units = new UnitSections()
  private readonly tasks: TaskOutline[] = []
  /** The task being read. It has a tally from its first row on. */
  private heading?: { op: Operation; place: Word; options: Entries }
  private tally?: RowTally
  private line = 0
  private offset = 0
  private rows = 0

  read(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length;) {
      this.line++
      let end = this.tally?.reader.readPlain(bytes, start) ?? -1
      let isRow = end >= 0 && end - start <= LIMITS.lineBytes
      if (!isRow) {
        end = lineEnd(bytes, start)
        isRow = this.take(readLine(lineText(bytes, start, end, this.line), this.line))
      }
      const next = afterBreak(bytes, end)
      if (isRow) {
        if (++this.rows > LIMITS.rows)
          throw new InputError({ line: this.line, column: 1 }, 'too-many-rows', { limit: LIMITS.rows })
        this.tally!.count(this.line, this.offset + start, this.offset + next)
      }
      start = next
    }
    this.offset += bytes.length
  }

  finish(): Outline {
    const units = this.units.finish()
    this.endTask()
    if (this.tasks.length === 0) throw new InputError({ line: Math.max(1, this.line), column: 1 }, 'no-task')
    return { settings: this.settings, ...units, tasks: this.tasks }
  }

  /** Returns whether the line was a row. */
  private take(line: Line): boolean {
    if (line.kind === 'row' && this.units.take(line, this.heading !== undefined)) return false
    if (line.kind === 'entry') this.takeEntry(line.entry)
    else if (line.kind === 'task') this.beginTask(line.words)
    else if (line.kind === 'version') checkVersion(line.words)
    else if (line.kind === 'row') this.takeRow(line)
    return line.kind === 'row'
  }

  private takeEntry(entry: Entry): void {
    const { key } = entry
    const isSetting = SETTING_KEYS.includes(key)
    if (!this.heading && !isSetting)
      throw new InputError(keyPlace(entry), 'unknown-setting', { key, choices: SETTING_KEYS.join(', ') })
    if (this.heading && isSetting) throw new InputError(keyPlace(entry), 'late-setting', { key })
    if (this.tally) throw new InputError(keyPlace(entry), 'late-option', { key })
    const entries = this.heading?.options ?? this.settings
    if (Object.hasOwn(entries, key))
      throw new InputError(keyPlace(entry), 'repeated-key', { key, line: entries[key]!.line })
    entries[key] = entry
  }

  private beginTask([place, ...names]: Word[]): void {
    this.endTask()
    if (this.tasks.length === LIMITS.tasks) throw new InputError(place, 'too-many-tasks', { limit: LIMITS.tasks })
    const choices = Object.keys(OPERATIONS).join(', ')
    if (names.length === 0) throw new InputError(place, 'missing-operation', { choices })
    const text = names.map((name) => name.text).join(' ')
    if (!Object.hasOwn(OPERATIONS, text.toLowerCase()))
      throw new InputError(names[0], 'unknown-operation', { text, choices })
    this.heading = { op: text.toLowerCase() as Operation, place, options: {} }
  }

  private takeRow(row: Words): void {
    if (!this.heading) throw new InputError(row.words[0], 'row-before-task')
    this.tally ??= new RowTally(readSyntax(this.heading.op, this.heading.options))
    this.tally.reader.read(row)
  }

  private endTask(): void {
    if (!this.heading) return
    const { op, place, options } = this.heading
    // A program that writes task files may have no rows for one of its tasks, and that is no error.
    const tally = this.tally ?? new RowTally(readSyntax(op, options))
    this.tasks.push({ place: { line: place.line, column: place.column }, options, ...tally.finish() })
    this.tally = undefined
  }
}

function checkVersion([keyword, version = keyword, kind]: Word[]): void {
  if (version.text !== '1') throw new InputError(version, 'unknown-version', { version: version.text.slice(0, 20) })
  if (kind) throw new InputError(kind, 'result-file')
}
