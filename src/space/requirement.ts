import { DowserError, show } from '../core/errors.js';
import { DefinitionError, type Path } from './definition.js';
import { type Expression, parseExpression, variablesOf } from './expression.js';
import { compile, type Compiled, compileOperand, toOperand } from './formula.js';
import {
  type Clause,
  comparisonOf,
  countedIn,
  gradualIn,
  operandsOf,
  operatorOf,
  simpleComparison,
  split,
  type Threshold,
} from './logic.js';
import type { Parameter } from './parameter.js';
import { compareByRank } from './ranks.js';
import { wordsOf } from './text-use.js';

/** One condition of `require`, over the parameters' values by position. */
export interface Requirement {
  /** The line of `require` that it comes from. */
  readonly text: string;
  /** Where that line is in the definition. */
  readonly path: Path;
  /** A linear equality, whose `measure` must be 0. Any other's must be at most 0. */
  readonly isEquality: boolean;
  /** The positions of the parameters that it mentions and that can vary. */
  readonly parameters: readonly number[];
  /** How far a point is from obeying it, in the units of its terms. */
  readonly measure: Compiled;
  /** How far `measure` may miss through rounding alone. */
  readonly tolerance: Compiled;
  /** If it is a `||`: for each alternative, the requirements that make it up. */
  readonly alternatives?: readonly (readonly Requirement[])[];
  /** If it is a `&&`, as only a `when` can be: the requirements that make it up. */
  readonly parts?: readonly Requirement[];
  /** If it only bounds one parameter: the codes that it leaves. */
  readonly range?: {
    readonly position: number;
    readonly low: number;
    readonly high: number;
    readonly isStrict: boolean;
  };
  /** The tests that it counts, as `(a > 0) + (b > 0) <= 1` does. */
  readonly counted?: readonly Threshold[];
}

/** A few units in the last place, relative to the terms of a sum. */
export const ROUNDING = 4e-15;

/** The sum of the sizes of the terms on both sides, which is what their rounding error scales with. */
function magnitude(sum: Expression): Compiled {
  const parts = operandsOf(sum).map((term): Compiled => {
    if (['+', '-'].includes(operatorOf(term))) return magnitude(term);
    const value = compile(term);
    return (scope) => Math.abs(value(scope));
  });
  return (scope) => Math.min(parts[0](scope) + parts[1](scope), Number.MAX_VALUE);
}

/** Turns one line of `require` into requirements. */
class Reader {
  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly text: string,
    private readonly path: Path,
  ) {}

  read(expression: Expression): Requirement[] {
    if (operatorOf(expression) === '&&') return operandsOf(expression).flatMap((part) => this.read(part));
    this.checkText(expression);
    const parameters = this.varying(expression);
    const common = { text: this.text, path: this.path, parameters };
    const [left, right] = operandsOf(expression);
    if (operatorOf(expression) !== '==' || !this.isLinear(left) || !this.isLinear(right))
      return this.allOf([expression, false]);
    const measure = compile({ kind: 'apply', operator: '-', operands: [left, right] });
    const size = magnitude(expression);
    // A continuous value near 0 is only as fine as its range allows.
    const lows = this.parameters.map((parameter) => Number(parameter.valueAt(parameter.low)));
    const swing = parameters
      .filter((i) => this.isContinuous(i))
      .reduce(
        (total, i) => total + Math.abs(measure(lows.with(i, this.parameters[i].high)) - measure(lows)),
        0,
      );
    return [{ ...common, isEquality: true, measure, tolerance: (scope) => ROUNDING * (size(scope) + swing) }];
  }

  /** A clause as one requirement. */
  inequality(clause: Clause): Requirement {
    const { text, path } = this;
    const [condition, negated] = clause;
    this.checkText(condition);
    const measure = this.excess(condition, negated);
    const plain = {
      text,
      path,
      parameters: this.varying(condition),
      isEquality: false,
      measure,
      tolerance: () => 0,
    };
    const [any, all] = [split(clause, '||'), split(clause, '&&')];
    if (any.length > 1) return { ...plain, alternatives: any.map((alternative) => this.allOf(alternative)) };
    if (all.length > 1) return { ...plain, parts: this.allOf(clause) };
    const counted = operandsOf(all[0][0]).flatMap(countedIn);
    for (const { position, value } of counted) this.parameters[position].scale?.mark?.(value);
    return { ...plain, counted, range: this.range(all[0]) };
  }

  private allOf(clause: Clause): Requirement[] {
    return split(clause, '&&').map((part) => this.inequality(part));
  }

  private range(clause: Clause): Requirement['range'] {
    const [condition, negated] = clause;
    const found =
      condition.kind === 'variable'
        ? { position: condition.index, operator: '==', value: Number(!negated) }
        : simpleComparison(clause);
    if (!found || found.operator === '!=') return undefined;
    const { position, operator, value } = found;
    const { listed, scale } = this.parameters[position];
    if (listed) {
      const codes = listed.flatMap((one, code) => (toOperand(one) === value ? [code] : []));
      const [low, high] = [codes[0], codes[codes.length - 1]];
      return operator === '==' && codes.length > 0 ? { position, low, high, isStrict: false } : undefined;
    }
    if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
    scale?.mark?.(value);
    const [low, high] = [operator[0] === '<' ? -Infinity : value, operator[0] === '>' ? Infinity : value];
    return { position, low, high, isStrict: operator.length === 1 };
  }

  private mistake(problem: string): DefinitionError {
    return new DefinitionError(this.path, `${show(this.text)} ${problem}`, 'INVALID_FORMULA');
  }

  private varying(expression: Expression): number[] {
    const mentioned = [...variablesOf(expression)];
    const level = mentioned
      .map((i) => this.parameters[i])
      .find(({ definition }) => definition.type === 'fidelity');
    if (!level) return mentioned.filter((i) => this.parameters[i].canVary);
    const problem = `${show(this.text)} mentions the fidelity ${level.name}, but a design must be allowed at every level. Leave that out.`;
    throw new DefinitionError(this.path, problem);
  }

  private isContinuous(index: number): boolean {
    return this.parameters[index].scale?.axis.kind === 'continuous';
  }

  /** The words that an operand can be; none for a number. */
  private words(expression: Expression): string[] {
    return wordsOf(expression, this.parameters);
  }

  private checkText(expression: Expression): void {
    for (const operand of operandsOf(expression)) {
      const [word] = this.words(operand);
      if (word !== undefined && !['==', '!='].includes(operatorOf(expression))) {
        throw this.mistake(`takes text (${show(word)}) for a number. Compare text with == or !=.`);
      }
      this.checkText(operand);
    }
  }

  private isLinear(expression: Expression): boolean {
    if (this.words(expression).length > 0) return false;
    if (expression.kind !== 'apply') return true;
    const [left, right] = expression.operands;
    const isConstant = (part: Expression): boolean => this.varying(part).length === 0;
    if (['+', '-'].includes(expression.operator)) return this.isLinear(left) && this.isLinear(right);
    if (['*', '/'].includes(expression.operator) && isConstant(right)) return this.isLinear(left);
    if (expression.operator === '*' && isConstant(left)) return this.isLinear(right);
    return isConstant(expression);
  }

  /** A number that is at most 0 exactly where the condition, or its negation, holds. */
  private excess(condition: Expression, negated: boolean): Compiled {
    const written = operatorOf(condition);
    const operands = operandsOf(condition);
    if (written === '!') return this.excess(operands[0], !negated);
    if (written === '&&' || written === '||') {
      const [a, b] = operands.map((part) => this.excess(part, negated));
      const pick = (written === '&&') !== negated ? Math.max : Math.min;
      return (scope) => pick(a(scope), b(scope));
    }
    const operator = comparisonOf([condition, negated]);
    if (operator) return this.comparison(condition, operator);
    const isSwitch =
      condition.kind === 'variable' &&
      this.parameters[condition.index].listed?.every((value) => typeof value === 'boolean');
    if (!isSwitch) throw this.mistake('is not a condition. Compare two things, as in "a + b <= 10".');
    const value = compile(condition);
    return (scope) => (Boolean(value(scope)) !== negated ? -1 : 1);
  }

  private comparison(condition: Expression, operator: string): Compiled {
    const operands = operandsOf(condition);
    const [leftWords, rightWords] = operands.map((operand) => this.words(operand));
    if (leftWords.length + rightWords.length > 0) {
      if (
        operands.some(({ kind }, i) => kind === 'constant' && this.isStranger(operands[i], operands[1 - i]))
      ) {
        throw this.mistake(
          `compares ${show(leftWords)} with ${show(rightWords)}, which never match. Correct it.`,
        );
      }
      const [a, b] = operands.map(compileOperand);
      return (scope) => ((a(scope) === b(scope)) === (operator === '==') ? -1 : 1);
    }
    const isStepped = !operands.flatMap(gradualIn).some((i) => this.isContinuous(i));
    if (operator === '==' && !isStepped && !simpleComparison([condition, false])) {
      throw this.mistake(
        'needs a float to hit one value. Use an inequality, or a linear equality on its own line.',
      );
    }
    const [a, b] = (operator[0] === '>' ? operands.toReversed() : operands).map(compile);
    // On steps, 0.1 + 0.2 <= 0.3 is meant to hold. A float can afford to obey to the last bit.
    const size = magnitude(condition);
    const isStrict = ['<', '>', '!='].includes(operator);
    return (scope) => {
      const gap = a(scope) - b(scope);
      if (Number.isNaN(gap)) return Infinity;
      const slack = isStepped ? ROUNDING * size(scope) : 0;
      const excess = operator === '==' ? Math.abs(gap) : operator === '!=' ? -Math.abs(gap) : gap;
      return isStrict ? excess + slack + Number.MIN_VALUE : excess - slack;
    };
  }

  /** Whether a constant is none of the values that the other side can take. */
  private isStranger(constant: Expression, other: Expression): boolean {
    const [word] = this.words(constant);
    return word !== undefined && !this.words(other).includes(word);
  }
}

function parse(text: string, parameters: readonly Parameter[], path: Path): Expression {
  try {
    const names = parameters.map(({ name }) => name);
    return compareByRank(parseExpression(text, names), parameters);
  } catch (error) {
    throw error instanceof DowserError ? new DefinitionError(path, error.message, error.code) : error;
  }
}

/** Checks and compiles the lines of `require`. */
export function readRequirements(lines: readonly string[], parameters: readonly Parameter[]): Requirement[] {
  return lines.flatMap((text, line) => {
    const path = ['require', line];
    return new Reader(parameters, text, path).read(parse(text, parameters, path));
  });
}

/** Checks and compiles a `when`: the requirement that it holds, and the one that it does not. */
export function readCondition(text: string, parameters: readonly Parameter[], path: Path): Requirement[] {
  const condition = parse(text, parameters, path);
  return [false, true].map((negated) => new Reader(parameters, text, path).inequality([condition, negated]));
}
