import { reals, square, type TestProblem } from './problems.ts';

type Coordinates = readonly number[];

function sphere(x: Coordinates): number {
  let sum = 0;
  for (const value of x) sum += square(value);
  return sum;
}

function rosenbrock(x: Coordinates): number {
  let sum = 0;
  for (let at = 1; at < x.length; at++)
    sum += 100 * square(x[at] - square(x[at - 1])) + square(1 - x[at - 1]);
  return sum;
}

function ripple(x: Coordinates): number {
  let sum = 0;
  for (const value of x) sum += Math.cos(2 * Math.PI * value);
  return sum;
}

function rastrigin(x: Coordinates): number {
  return sphere(x) + 10 * (x.length - ripple(x));
}

function ackley(x: Coordinates): number {
  return 20 - 20 * Math.exp(-0.2 * Math.sqrt(sphere(x) / x.length)) + Math.E - Math.exp(ripple(x) / x.length);
}

function griewank(x: Coordinates): number {
  let product = 1;
  for (let at = 0; at < x.length; at++) product *= Math.cos(x[at] / Math.sqrt(at + 1));
  return 1 + sphere(x) / 4000 - product;
}

/** Five usual functions, each of 5 and of 10 variables in the paper's range. */
export const UNCONSTRAINED: readonly TestProblem[] = Object.entries({
  sphere,
  rosenbrock,
  rastrigin,
  ackley,
  griewank,
}).flatMap(([name, objective]) =>
  [5, 10].map((count) => ({
    name: `${name}-${count}`,
    optimum: 0,
    problem: { variables: reals(count, -10, 10), objective },
  })),
);
