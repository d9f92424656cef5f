// What the browser keeps of a class. It is in IndexedDB, since a large class would crowd out a reader's progress.
import { BOOK } from "../../page/storage.js";

const SHELF = "records";

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function shelf(mode) {
  if (!database) {
    const opening = indexedDB.open("finseq-class", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
    database = resultOf(opening);
  }
  return (await database).transaction(SHELF, mode).objectStore(SHELF);
}

/** One course's records. Each is written alone, so that two tabs do not undo each other's changes. */
export class Store {
  /** @type {Map<string, any>} */
  records = new Map();

  /** @param {string} course @param {() => void} onNotKept The records then last as long as the page. */
  constructor(course, onNotKept) {
    this.course = `${BOOK} ${course}`;
    this.onNotKept = onNotKept;
  }

  async load() {
    try {
      const range = IDBKeyRange.bound([this.course], [this.course, []]);
      this.records = new Map(await resultOf((await shelf("readonly")).getAll(range)));
    } catch {
      this.onNotKept();
    }
    return this;
  }

  /** @param {[string, any][]} entries A value of undefined removes its record. */
  async write(entries) {
    for (const [name, value] of entries) {
      if (value === undefined) this.records.delete(name);
      else this.records.set(name, value);
    }
    try {
      const open = await shelf("readwrite");
      open.transaction.onabort = this.onNotKept;
      for (const [name, value] of entries) {
        if (value === undefined) open.delete([this.course, name]);
        else open.put([name, value], [this.course, name]);
      }
      open.transaction.commit();
    } catch {
      this.onNotKept();
    }
  }
}
