export { type DurableStudy, type OpenOptions, openStudy } from '../node/store/open-study.js';
export { readStudy } from '../node/store/read-study.js';
