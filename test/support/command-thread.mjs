// Runs the built command again and again in one thread, which spares each run the start of Node and of the library.
import { Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';

const { port, done, url } = workerData;
let runs = 0;

class Exit extends Error {}

function capture(name) {
  const chunks = [];
  const write = (chunk, _, next) => {
    chunks.push(Buffer.from(chunk));
    next();
  };
  Object.defineProperty(process, name, { configurable: true, value: new Writable({ write }) });
  return () => Buffer.concat(chunks).toString();
}

process.setMaxListeners(0);
process.exit = (status = 0) => {
  process.exitCode = status;
  throw new Exit();
};

let output = [];

function finish(error) {
  if (error && !(error instanceof Exit)) {
    process.stderr.write(error.stack);
    process.exitCode = 1;
  }
  const [stdout, stderr] = output.map((read) => read());
  port.postMessage({ status: process.exitCode, stdout, stderr });
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

process.on('uncaughtException', finish);
port.on('message', (args) => {
  output = ['stdout', 'stderr'].map(capture);
  process.argv.splice(2, Infinity, ...args);
  process.exitCode = 0;
  // Under a new address the entry runs anew, while what it imports stays loaded.
  import(`${url}?${runs++}`).then(() => finish(), finish);
});
