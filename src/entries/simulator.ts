export { type Campaign, loadCampaign } from '../node/campaign/campaign.js';
export { campaignSimulator, openCampaignStudy } from '../node/campaign/campaign-study.js';
export type { FailureRule, MetricSource, SimulatorOptions } from '../node/simulator/options.js';
export { createSimulator, type Simulate, type SimulatorSetting } from '../node/simulator/simulator.js';
