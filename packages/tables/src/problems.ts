import { attempt, check, RealGasError } from '@realgas/core';

/** The first few of a list that may be long. */
export function listed(items: readonly string[], most = 12, separator = ', '): string {
  return items.slice(0, most).join(separator) + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** Gathers what is wrong with a file, so that one refusal names it all. */
export class Problems {
  private readonly errors: RealGasError[] = [];

  /** The result of an action on a file, unless it throws or adds a problem. */
  static within<T>(name: string, action: (problems: Problems) => T): T {
    const problems = new Problems();
    const result = problems.of(() => action(problems));
    problems.throwIfAny(name);
    return result as T;
  }

  get areAny(): boolean {
    return this.errors.length > 0;
  }

  add(message: string): void {
    this.errors.push(check.invalid(message));
  }

  /** The result, or undefined with its error kept. */
  of<T>(action: () => T, place = ''): T | undefined {
    const result = attempt(action);
    if (!(result instanceof RealGasError)) return result;
    this.errors.push(new RealGasError(result.code, place + result.message));
    return undefined;
  }

  throwIfAny(name: string): void {
    const messages = [...new Set(this.errors.map(({ message }) => message))];
    if (messages.length === 0) return;
    const lead = messages.length === 1 ? ': ' : ` has ${messages.length} problems:\n- `;
    throw new RealGasError(this.errors[0].code, name + lead + listed(messages, 50, '\n- '));
  }
}
