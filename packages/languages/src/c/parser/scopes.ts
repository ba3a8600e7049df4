/** A name, and whether it names a type. */
export type Binding = readonly [name: string, isType: boolean];

/** Types that some compilers or editions build in and others leave to headers, so a program may declare them too. */
const BUILT_IN_TYPES =
  `bool _Float16 _Float32 _Float32x _Float64 _Float64x _Float128 _Float128x __bf16 __fp16 __float80
  __float128 __ibm128 __int128_t __uint128_t __builtin_va_list __builtin_ms_va_list __builtin_sysv_va_list`.split(
    /\s+/,
  );

/** The ordinary names in scope. One map and a log to undo it keep a lookup's cost free of the depth. */
export class Scopes {
  private readonly visible = new Map<string, boolean | undefined>();
  private readonly log: { name: string; hidden: boolean | undefined }[] = [];
  private readonly pastTypes = new Set<string>();

  constructor(typedefs: readonly string[]) {
    for (const name of [...BUILT_IN_TYPES, ...typedefs]) this.visible.set(name, true);
  }

  /** Whether the name is a type's, or `undefined` if it is not declared. */
  isType(name: string): boolean | undefined {
    return this.visible.get(name);
  }

  /** Whether the name was a type's in a scope that has ended. */
  wasType(name: string): boolean {
    return this.pastTypes.has(name);
  }

  declare(name: string, isType: boolean): void {
    this.log.push({ name, hidden: this.visible.get(name) });
    this.visible.set(name, isType);
  }

  /** Makes a type of an undeclared name for good, as a header would have. */
  assumeType(name: string): void {
    if (this.visible.get(name) === undefined) this.visible.set(name, true);
  }

  /** Opens a scope, which the result stands for. */
  enter(): number {
    return this.log.length;
  }

  /** What has been declared in a scope that is open. */
  bindings(scope: number): Binding[] {
    return this.log.slice(scope).map(({ name }) => [name, this.visible.get(name) === true]);
  }

  /** Closes a scope and all inside it. */
  leave(scope: number): void {
    const { log, visible } = this;
    for (let index = log.length - 1; index >= scope; index--) {
      const { name, hidden } = log[index];
      if (visible.get(name)) this.pastTypes.add(name);
      visible.set(name, hidden);
      log.pop();
    }
  }
}
