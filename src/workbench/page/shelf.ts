// What must outlast a reload is kept in the browser's storage. Each item has an entry of its own there, so that two
// tabs never overwrite each other's.

/** Items by key, which are written through to `localStorage` and follow the other tabs' changes. */
export class Shelf<Item> {
  private readonly items = new Map<string, Item>();
  /** The keys of items that the browser would not store, as when its storage is full or forbidden. */
  private readonly unstored = new Set<string>();

  constructor(
    private readonly prefix: string,
    private readonly changed: () => void,
  ) {
    attempt(() => Object.entries(localStorage).forEach(([key, text]) => this.load(key, text)));
    addEventListener('storage', ({ key, newValue }) => {
      if (key !== null) this.load(key, newValue);
      changed();
    });
  }

  /** Whether a reload would keep every item. */
  get isSafe(): boolean {
    return this.unstored.size === 0;
  }

  get all(): Item[] {
    return [...this.items.values()];
  }

  get(key: string | number): Item | undefined {
    return this.items.get(String(key));
  }

  set(key: string | number, item: Item): void {
    this.items.set(String(key), item);
    const isStored = attempt(() => localStorage.setItem(this.prefix + key, JSON.stringify(item)));
    this.unstored[isStored ? 'delete' : 'add'](String(key));
    this.changed();
  }

  delete(key: string | number): void {
    this.items.delete(String(key));
    this.unstored.delete(String(key));
    attempt(() => localStorage.removeItem(this.prefix + key));
    this.changed();
  }

  private load(storedKey: string, text: string | null): void {
    if (!storedKey.startsWith(this.prefix)) return;
    const key = storedKey.slice(this.prefix.length);
    if (text === null) this.items.delete(key);
    else attempt(() => this.items.set(key, JSON.parse(text)));
  }
}

function attempt(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
