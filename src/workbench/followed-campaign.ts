import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Campaign } from '../campaign/contents.js';
import { type Notice, reloadCampaign } from '../campaign/notices.js';
import { quietly } from '../files/quietly.js';

/** Text that changes whenever one of the files does. */
export function stampOf(paths: readonly string[]): string {
  const stamps = paths.map((path) => {
    const stats = quietly(() => statSync(path, { bigint: true }));
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  });
  return stamps.join();
}

/** A campaign that is read again whenever its file, or a sheet that it names, has changed. */
export class FollowedCampaign {
  /** Tells of an edit that could not be read. The campaign is then the one before it. */
  unread: readonly Notice[] = [];
  private stamp: string;
  private loading?: Promise<void>;

  constructor(
    /** As its file last read. */
    public campaign: Campaign,
    private readonly onEdit: () => void | Promise<void>,
  ) {
    this.stamp = this.presentStamp();
  }

  /** Catches up with any edit. Without one, it costs a look at each file's date. */
  async follow(): Promise<void> {
    while (this.loading || this.presentStamp() !== this.stamp)
      await (this.loading ??= this.reload().finally(() => (this.loading = undefined)));
  }

  private async reload(): Promise<void> {
    this.stamp = this.presentStamp();
    ({ campaign: this.campaign, notices: this.unread } = await reloadCampaign(this.campaign));
    await this.onEdit();
  }

  private presentStamp(): string {
    const { path, folder, sheets } = this.campaign;
    // A file that does not load may name a sheet that is yet to be put beside it.
    const awaited = this.unread.length > 0 ? [folder] : [];
    return stampOf([path, ...sheets.map(({ file }) => resolve(folder, file)), ...awaited]);
  }
}
