import type { AlgorithmClass } from './algorithm.js';

export const memeticAlgorithms: Readonly<Record<string, AlgorithmClass>> = {};
