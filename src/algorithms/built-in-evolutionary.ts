import type { AlgorithmClass } from './algorithm.js';

export const evolutionaryAlgorithms: Readonly<Record<string, AlgorithmClass>> = {};
