/// <reference lib="esnext.disposable" preserve="true" />
/** A value that stays in Ruby. Pass it in the locals of any call on the same Ruby, at any depth. */
export interface RubyObject {
  /** Lets Ruby collect the value now. Otherwise that waits until JS has collected the handle. */
  [Symbol.dispose](): void;
}

export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

export class Handle implements RubyObject {
  readonly #className: string;
  readonly #release: (handle: Handle) => void;

  constructor(className: string, release: (handle: Handle) => void) {
    this.#className = className;
    this.#release = release;
  }

  inspect(): string {
    return `#<${this.#className}>`;
  }

  [DISPOSE](): void {
    this.#release(this);
  }
}

/** The handles of one Ruby. */
export class Handles {
  #lastId = 0;
  #released: number[] = [];
  readonly #ids = new WeakMap<Handle, number>();
  readonly #collector = new FinalizationRegistry<number>((id) => this.#released.push(id));

  nextId(): number {
    return ++this.#lastId;
  }

  add(id: number, className: string): Handle {
    const handle = new Handle(className, (released) => {
      if (this.#ids.delete(released)) this.#released.push(id);
      this.#collector.unregister(released);
    });
    this.#ids.set(handle, id);
    this.#collector.register(handle, id, handle);
    return handle;
  }

  idOf(handle: Handle): number {
    const id = this.#ids.get(handle);
    if (id !== undefined) return id;
    throw new TypeError(`${handle.inspect()} has been disposed of, or belongs to another Ruby`);
  }

  /** The ids that Ruby has not yet been told to drop. */
  takeReleased(): number[] {
    return this.#released.splice(0);
  }
}
