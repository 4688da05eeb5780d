import type { Store } from './store';

/** Named JSON documents of one kind, such as a user's grades. Their owner checks them. */
export class Library<Body> {
  constructor(
    private readonly store: Store,
    private readonly kind: string,
  ) {}

  list(): { name: string; updatedAt: string }[] {
    return this.store.all(
      'SELECT name, updated_at AS updatedAt FROM documents WHERE kind = ? ORDER BY name',
      this.kind,
    );
  }

  get(name: string): Body | undefined {
    const row = this.store.get<{ body: string }>(
      'SELECT body FROM documents WHERE kind = ? AND name = ?',
      this.kind,
      name,
    );
    return row && JSON.parse(row.body);
  }

  put(name: string, body: Body): void {
    const values = [this.kind, name, new Date().toISOString(), JSON.stringify(body)];
    this.store.run(
      'INSERT OR REPLACE INTO documents (kind, name, updated_at, body) VALUES (?, ?, ?, ?)',
      values,
    );
  }

  remove(name: string): void {
    this.store.run('DELETE FROM documents WHERE kind = ? AND name = ?', this.kind, name);
  }
}
