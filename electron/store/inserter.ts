/** Copies records into a database, whatever columns its schema has. */
import type { Database, Statement } from 'better-sqlite3'

export type StoredRecord = Record<string, unknown>

/** The function returned inserts a record, which must have all its table's columns, and gives its number. */
export function inserter(database: Database): (table: string, record: StoredRecord) => number {
  const statements = new Map<string, Statement>()
  function prepare(table: string): Statement {
    // Only names that the schema has reach the SQL.
    const columns = database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table)
    if (columns.length === 0) throw new RangeError('there is no such table')
    return database.prepare(`INSERT INTO ${table} VALUES (${columns.map((column) => `:${column}`).join(', ')})`)
  }
  return (table, record) => {
    if (!statements.has(table)) statements.set(table, prepare(table))
    return Number(statements.get(table)!.run(record).lastInsertRowid)
  }
}
