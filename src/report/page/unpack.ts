// Unpacks the report's script and runs it. The page's policy names that script by its hash too, so no other can run
// this way. The browser's DecompressionStream would draw the charts only after the page has loaded, too late to print.
import { inflateSync } from 'fflate';

const binary = atob(document.getElementById('packed')!.textContent);
const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
const script = document.createElement('script');
script.textContent = new TextDecoder().decode(inflateSync(bytes));
document.body.append(script);
