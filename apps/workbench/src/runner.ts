/** The bundled worker. It travels inside this script, since a page opened from disk may not load a worker file. */
declare const WORKER_SOURCE: string;

/** Runs one request at a time in a worker, until it says `done`. A new request cancels the one that is running. */
export class Runner<Request, Message extends { readonly type: string }> {
  private readonly address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private readonly receive: (message: Message) => void;
  private readonly fail: (reason: string) => void;
  private worker: Worker | undefined;
  private isBusy = false;

  constructor(receive: (message: Message) => void, fail: (reason: string) => void) {
    this.receive = receive;
    this.fail = fail;
  }

  cancel(): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }

  run(request: Request): void {
    this.cancel();
    const worker = this.worker ?? new Worker(this.address);
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if (worker !== this.worker) return;
      if (data.type === 'done') this.isBusy = false;
      this.receive(data);
    };
    worker.onerror = ({ message }) => this.fail(message);
    this.worker = worker;
    this.isBusy = true;
    worker.postMessage(request);
  }
}
