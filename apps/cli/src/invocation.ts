import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { check } from '@realgas/core';
import {
  type Basis,
  type Composition,
  displayUnits,
  type Gas,
  type Kind,
  type ModelSettings,
  parseQuantity,
  type UnitPreferences,
} from '@realgas/toolkit';
import { loadProject, type Project } from '@realgas/toolkit/config';
import { readGasFile, splitQuantity } from '@realgas/toolkit/internal';
import type { Units } from './report.js';

/** Options as commander parsed them. */
export type Flags = Readonly<Record<string, string | string[] | boolean | undefined>>;

const SHEET = /\.(csv|tsv|txt|xlsx)$/i;

function flagName(key: string): string {
  return `--${key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** One run of the command: its flags, read against the project's config. */
export class Invocation {
  readonly project: Project;
  readonly units: Units;
  readonly atmosphere: number;
  private readonly flags: Flags;
  /** What the headings of an analysis sheet said. */
  private sheetBasis: Basis | undefined;
  /** The flags that something has looked at. */
  private readonly used = new Set(['config', 'json', 'units', 'atmosphere']);

  constructor(flags: Flags, project: Project) {
    this.flags = flags;
    this.project = project;
    this.atmosphere =
      typeof flags.atmosphere === 'string' ? parseQuantity(flags.atmosphere, 'pressure') : project.atmosphere;
    this.units = displayUnits((flags.units as UnitPreferences | undefined) ?? project.config.units, {
      atmosphere: this.atmosphere,
    });
  }

  static async open(flags: Flags): Promise<Invocation> {
    return new Invocation(flags, await loadProject({ path: flags.config as string | undefined }));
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

  list(key: string): string[] {
    this.used.add(key);
    return [this.flags[key] ?? []].flat().map(String);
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
      if (kind) return parseQuantity(text, kind, { atmosphere: this.atmosphere });
      const [number, unit] = splitQuantity(text);
      if (unit !== '') throw check.invalid(`"${text}" should be a plain number.`);
      return Number(number);
    } catch (error) {
      throw check.invalid(`${name}: ${(error as Error).message}`);
    }
  }

  /** The gas named on the command line; undefined leaves it to the config. */
  async substance(argument: string | undefined): Promise<Composition | Gas | undefined> {
    const option = this.text('gas');
    if (argument !== undefined && option !== undefined)
      throw check.invalid(`The gas is given twice: "${argument}" and --gas "${option}".`);
    const given = argument ?? option ?? this.sheetOfConfig();
    if (given === undefined) return undefined;
    if (/\.json$/i.test(given)) return readGasFile(given, this.project.plugins);
    const isSheet = SHEET.test(given) || (/[\\/]/.test(given) && existsSync(given));
    if (!isSheet) return given;
    const { readAnalysisSheet } = await import('./tables/analysis-sheet.js');
    const { composition, basis } = await readAnalysisSheet(given, this.tableOptions());
    this.sheetBasis = basis;
    return composition;
  }

  private sheetOfConfig(): string | undefined {
    const { path, config } = this.project;
    return path && typeof config.gas === 'string' && SHEET.test(config.gas)
      ? resolve(dirname(path), config.gas)
      : undefined;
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
    const basis = (this.text('basis') as Basis | undefined) ?? this.sheetBasis;
    return {
      ...(basis && { basis }),
      ...(pairs.length > 0 && { kij }),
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
