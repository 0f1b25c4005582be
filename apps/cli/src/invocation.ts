import { check } from '@realgas/core';
import {
  type Basis,
  type Kind,
  type ModelSettings,
  parseQuantity,
  type UnitPreferences,
  type Warning,
} from '@realgas/toolkit';
import type { Project } from '@realgas/toolkit/config';
import { splitQuantity } from '@realgas/units/internal';
import { flagName } from './flag-names.js';
import type { Host } from './host.js';
import type { Units } from './report.js';
import { TypedUnits } from './typed-units.js';

/** Options as commander parsed them. */
export type Flags = Readonly<Record<string, string | string[] | boolean | undefined>>;

/** One run of the command: its flags, read against the project's config. */
export class Invocation {
  readonly project: Project;
  readonly host: Host;
  readonly units: Units;
  readonly atmosphere: number;
  /** What stands on the command line besides the flags. */
  arguments: readonly string[] = [];
  /** Whether the calculation runs under every model. */
  isComparison = false;
  private readonly flags: Flags;
  private readonly typed: TypedUnits;
  /** The flags that something has looked at. */
  private readonly used = new Set(['config', 'json', 'units', 'atmosphere']);

  constructor(flags: Flags, project: Project, host: Host) {
    this.flags = flags;
    this.host = host;
    this.project = project;
    this.atmosphere =
      typeof flags.atmosphere === 'string' ? parseQuantity(flags.atmosphere, 'pressure') : project.atmosphere;
    this.typed = new TypedUnits((flags.units as UnitPreferences | undefined) ?? project.config.units, this.atmosphere);
    this.units = (kind) => this.typed.shown(kind);
  }

  /** Undefined unless a flag or the config gives one, so that a file may. */
  get givenAtmosphere(): number | undefined {
    return this.has('atmosphere') || this.project.config.atmosphere !== undefined ? this.atmosphere : undefined;
  }

  has(key: string): boolean {
    return this.flags[key] !== undefined;
  }

  isOn(key: string): boolean {
    this.used.add(key);
    return this.flags[key] === true;
  }

  text(key: string): string | undefined {
    return this.list(key).at(-1);
  }

  /** Like `text`, for a flag that may turn out to have no use. */
  peek(key: string): string | undefined {
    return this.has(key) ? String(this.flags[key]) : undefined;
  }

  list(key: string): string[] {
    this.used.add(key);
    return [this.flags[key] ?? []].flat().map(String);
  }

  /** The entries of a repeatable flag such as `--map P1=PT-101:kPa,T1=TI-101:degC`, by name. */
  entries(key: string, example: string): Record<string, string> | undefined {
    // The name of a component may start with a number and a comma, as does 1,3-butadiene.
    const entries = this.list(key).flatMap((list) => (/^\s*\d,/.test(list) ? list : list.split(/,(?=\s*[\w+-]+=)/)));
    const pairs = entries.map((entry) => {
      const [, name, value] = /^\s*([^=]+?)\s*=(.+)$/s.exec(entry) ?? [];
      if (value) return [name, value];
      throw check.invalid(`${flagName(key)}: write "${entry}" like ${example}.`);
    });
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  }

  /** The path of a file to be written, which must have an ending of its format. */
  outputPath(key: string, ...endings: string[]): string | undefined {
    const path = this.text(key);
    const ending = /\.\w+$/.exec(path ?? '')?.[0].toLowerCase();
    if (ending === undefined || endings.includes(ending)) return path;
    throw check.invalid(`${flagName(key)} writes a ${endings[0]} file, so its name cannot end in ${ending}.`);
  }

  /** In SI. Without a kind, a plain number. */
  optional(key: string, kind?: Kind): number | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : this.parse(flagName(key), text, kind);
  }

  required(key: string, kind?: Kind): number {
    const value = this.optional(key, kind);
    if (value === undefined) throw check.invalid(`${flagName(key)} is missing. See --help for examples.`);
    return value;
  }

  /** The given ones among some quantities, under the same names. */
  quantities(kinds: Readonly<Record<string, Kind | undefined>>): Record<string, number> {
    return Object.fromEntries(
      Object.entries(kinds).flatMap(([key, kind]) => (this.has(key) ? [[key, this.required(key, kind)]] : [])),
    );
  }

  parse(name: string, text: string, kind?: Kind): number {
    try {
      const [number, unit] = splitQuantity(text);
      if (kind) {
        const value = parseQuantity(text, kind, { atmosphere: this.atmosphere });
        this.typed.add(name, text, unit, kind, value);
        return value;
      }
      if (unit !== '') throw check.invalid(`"${text}" should be a plain number.`);
      return Number(number);
    } catch (error) {
      throw check.invalid(`${name}: ${(error as Error).message}`);
    }
  }

  warn(warnings: readonly Warning[], prefix = ''): void {
    for (const { message } of warnings) this.host.note(`Warning: ${prefix}${message}`);
  }

  tableOptions(): { encoding?: string; decimal?: '.' | ',' } {
    const decimal = this.text('decimal');
    const marks = { '.': '.', ',': ',', point: '.', dot: '.', comma: ',' } as const;
    return {
      encoding: this.text('encoding'),
      decimal:
        decimal === undefined
          ? undefined
          : marks[check.oneOf('--decimal', decimal, ['point', 'comma', 'dot', '.', ','])],
    };
  }

  /** The basis and the model settings given by flags. */
  gasSettings(): ModelSettings & { basis?: Basis } {
    const pairs = this.list('kij');
    const overrides = () =>
      pairs.map((entry) => {
        const [, first, second, value] = /^([^,/]+)[,/](.+)=(.+)$/.exec(entry) ?? [];
        if (!value) throw check.invalid(`--kij: write "${entry}" like methane,CO2=0.1, or give "zero".`);
        return [first, second, this.parse('--kij', value)] as const;
      });
    const kij = pairs.length === 1 && (pairs[0] === 'zero' || pairs[0] === 'default') ? pairs[0] : overrides();
    const basis = this.text('basis') as Basis | undefined;
    return {
      ...(basis && { basis }),
      ...(pairs.length > 0 && { kij }),
      ...(this.has('shortcuts') && {
        shortcuts: check.oneOf('--shortcuts', this.text('shortcuts'), ['on', 'off']) === 'on',
      }),
      ...(this.isOn('volumeTranslation') && { volumeTranslation: true }),
      ...this.quantities({ cp: 'specificEntropy', gamma: undefined }),
    };
  }

  /** A flag that had no effect is a mistake, and must not pass in silence. */
  checkAllUsed(): void {
    const idle = Object.keys(this.flags).filter((key) => this.has(key) && !this.used.has(key));
    if (idle.length > 0)
      throw check.invalid(
        `${idle.map(flagName).join(', ')} cannot be used with the other options given. See --help for examples.`,
      );
  }
}
