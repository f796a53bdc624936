// Runs the scripts that its parent names, one after another, each in its own folder and until it has nothing left to
// do. They share one start of Node and one loading of the package, which take longer than most of them do.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';

process.on('message', async (file) => {
  process.chdir(dirname(file));
  process.argv = [process.execPath, file];
  // The channel alone must not keep the event loop going.
  process.channel.unref();
  await import(pathToFileURL(file).href);
  process.once('beforeExit', () => {
    if (process.exitCode) return;
    process.channel.ref();
    // The parent has all of the script's errors once it has read this far.
    process.stderr.write('\0');
  });
});
