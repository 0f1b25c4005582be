// Where a built-in model is known to be poor, by how much, and which model does better.
import { attempt, createGas, type EosPlugin, frozen, type Gas, RealGasError, type Warning } from '@realgas/core';
import type { ModelDoubts, Question } from '@realgas/core/internal';
import { aungier } from '@realgas/eos-aungier';
import { gerg2008 } from '@realgas/eos-gerg2008';
import { helmholtz } from '@realgas/eos-helmholtz';
import { multiFluid } from '@realgas/eos-multi-fluid';
import { pengRobinson } from '@realgas/eos-peng-robinson';
import { redlichKwong } from '@realgas/eos-redlich-kwong';
import { solids } from '@realgas/solids';
import { kindOf } from './kinds.js';
import { MEASURED_ERRORS } from './measured-errors.js';

const NO_WARNINGS: readonly Warning[] = [];
const CUBICS: readonly EosPlugin[] = [pengRobinson, aungier, redlichKwong];
/** Those that may be named, best first. */
const CANDIDATES: readonly EosPlugin[] = [helmholtz, gerg2008, multiFluid, pengRobinson];
/** A liquid is tried once in each of so many spans of T up to the critical, at the critical pressure. */
const SPANS = 16;
/** Relative, of a liquid's density; and in per cent, of bubble pressures in the median. */
const [POOR_DENSITY, POOR_BUBBLE_PRESSURE] = [0.03, 5];
/** A pair matters where both its fluids have the first mole fraction in one phase, or each the second in any. */
const [IN_ONE_PHASE, IN_ANY_PHASE] = [0.01, 0.1];
/** An answer with one of these is no better than a refusal. */
const UNSOUND = ['extrapolated', 'may-freeze', 'may-condense'];

type Phases = Parameters<ModelDoubts['ofPhases']>[0];

export class Doubts implements ModelDoubts {
  private readonly gas: Gas;
  private readonly isCubic: boolean;
  private bySpan: (readonly Warning[] | undefined)[] | undefined = undefined;
  private unfitted: (readonly [number, number])[] | undefined = undefined;

  constructor(gas: Gas) {
    this.gas = gas;
    this.isCubic = CUBICS.includes(gas.plugin);
  }

  ofLiquid(T: number): readonly Warning[] {
    if (!this.isCubic) return NO_WARNINGS;
    const { T: Tc = T, P = 0 } = this.gas.eos.critical ?? {};
    const span = Math.min(SPANS - 1, Math.floor((SPANS * T) / Tc));
    this.bySpan ??= [];
    this.bySpan[span] ??= frozen(this.densityDoubts((Tc * (span + 0.5)) / SPANS, P));
    return this.bySpan[span];
  }

  ofPhases(phases: Phases, question?: Question): Warning[] {
    const water = this.gas.mixture.fluids.findIndex(({ id }) => id === 'water');
    // Water has its own best method, and its own warnings.
    const dry = phases.filter(({ x }) => !(x[water] > 0.5));
    if (dry.length < 2 || dry[0].x.length < 2) return [];
    return [...this.pairDoubts(dry, question), ...this.boilingDoubts(dry)];
  }

  otherAnswer(question: Question): string | undefined {
    for (const other of this.others()) {
      const answer = attempt(() => question(other));
      if (answer instanceof RealGasError || answer.warnings.some(({ code }) => UNSOUND.includes(code))) continue;
      return `The ${other.model} model has ${answer.inWords}.`;
    }
    return undefined;
  }

  /** The same mixture under the other models. A pure fluid has no need of those for mixtures. */
  private *others(): Generator<Gas> {
    const { plugin, mixture } = this.gas;
    for (const other of CANDIDATES) {
      const isOfNoUse = other === plugin || (other === multiFluid && mixture.fluids.length === 1);
      if (!isOfNoUse && other.supports(mixture)) yield createGas(other, mixture, {}, [], { solids });
    }
  }

  private densityDoubts(T: number, P: number): readonly Warning[] {
    const { plugin, mixture, options } = this.gas;
    const [best] = this.others();
    const hasReference = best && !CUBICS.includes(best.plugin);
    const better = hasReference ? best : createGas(pengRobinson, mixture, { volumeTranslation: true });
    const densityOf = (gas: Gas) => gas.state({ P, T, phase: 'liquid' }).rho;
    const error = attempt(() => densityOf(createGas(plugin, mixture, options)) / densityOf(better) - 1);
    if (error instanceof RealGasError || Math.abs(error) < POOR_DENSITY) return NO_WARNINGS;
    const by = hasReference ? `the ${best.model} model` : 'peng-robinson with volumeTranslation';
    const message = `The ${plugin.id} model is a cubic, and its liquid about ${Math.round(100 * Math.abs(error))} % too ${error < 0 ? 'light' : 'dense'} here, by ${by}, which is better.`;
    return [{ code: 'inaccurate', message }];
  }

  /** A trace of a light gas is a main part of the first bubble, and a heavy one of the first drop. */
  private pairDoubts(phases: Phases, question?: Question): Warning[] {
    const { plugin, mixture, options } = this.gas;
    const { fluids } = mixture;
    const isFitted = (model: EosPlugin, [i, j]: readonly [number, number]) =>
      model.pairSource?.(fluids[i], fluids[j], model === plugin ? options : undefined).isTrusted !== false;
    this.unfitted ??= fluids
      .flatMap((a, j) =>
        fluids.slice(0, j).flatMap((b, i) => (a.id === 'water' || b.id === 'water' ? [] : [[i, j] as const])),
      )
      .filter((pair) => !isFitted(plugin, pair));
    const pairs = this.unfitted.filter(
      (pair) =>
        phases.some(({ x }) => pair.every((i) => x[i] > IN_ONE_PHASE)) ||
        pair.every((i) => phases.some(({ x }) => x[i] > IN_ANY_PHASE)),
    );
    if (pairs.length === 0) return [];
    const fitted = CANDIDATES.find((one) => one.supports(mixture) && pairs.every((pair) => isFitted(one, pair)));
    const answer = fitted && question && attempt(() => question(createGas(fitted, mixture)));
    const figure = answer && !(answer instanceof RealGasError) ? `, and ${answer.inWords}` : '';
    const names = pairs.map((pair) => pair.map((i) => fluids[i].name).join(' with ')).join(', ');
    const message = `The ${plugin.id} model has no fitted parameters for ${names}, on which these phases depend.${fitted ? ` The ${fitted.id} model has them${figure}.` : ''}`;
    return [{ code: 'unfitted-pair', message }];
  }

  private boilingDoubts([vapor]: Phases): Warning[] {
    const { model, mixture } = this.gas;
    const kind = kindOf(mixture);
    const row = MEASURED_ERRORS.find((one) => one.kind === kind && one.property === 'bubble pressure');
    const [median = 0, worst = 0] = row?.models[model] ?? [];
    if (!row || median < POOR_BUBBLE_PRESSURE || Math.max(...Array.from(vapor.x)) > 1 - IN_ONE_PHASE) return [];
    const [[best, [bestMedian, bestWorst]]] = Object.entries(row.models).sort(([, a], [, b]) => a[1] - b[1]);
    const better = best === model ? '' : ` The ${best} model is ${bestMedian} % off, and ${bestWorst} % at worst.`;
    const message = `Against measured bubble pressures (${kind}), the ${model} model is typically ${median} % off, and ${worst} % at worst.${better}`;
    return [{ code: 'inaccurate', message }];
  }
}
