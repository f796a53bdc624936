export * from './report.js';
export * from './sheets.js';
export * from './simulator.js';
export * from './store.js';
export * from './threads.js';
