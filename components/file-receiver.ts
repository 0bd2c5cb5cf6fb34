// Takes the files and text that are dropped or pasted on an element.

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { FileInput } from '../core/input/read-bytes.ts';

type Host = ReactiveControllerHost & HTMLElement & { readonly: boolean };

/** Files if there are any, else the text. */
export function filesIn(transfer: DataTransfer | null): FileInput[] {
  const text = transfer?.getData('text/plain');
  return transfer?.files.length ? [...transfer.files] : text ? [text] : [];
}

export class FileReceiver implements ReactiveController {
  isDraggedOver = false;
  readonly #host: Host;
  readonly #receive: (files: FileInput[]) => void;
  #listening: AbortController | undefined;

  constructor(host: Host, receive: (files: FileInput[]) => void) {
    this.#host = host;
    this.#receive = receive;
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    this.#host.addEventListener('dragover', (event) => this.#onDragOver(event), options);
    this.#host.addEventListener('dragleave', () => this.#setDraggedOver(false), options);
    this.#host.addEventListener('drop', (event) => this.#take(event, event.dataTransfer), options);
    // A paste goes to the body unless the focus is in a text field, so it is caught there.
    document.addEventListener('paste', (event) => this.#onPaste(event), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #onDragOver(event: DragEvent): void {
    if (this.#host.readonly) return;
    event.preventDefault();
    this.#setDraggedOver(true);
  }

  #onPaste(event: ClipboardEvent): void {
    const path = event.composedPath();
    const isOurs = path.includes(this.#host) || this.#host.matches(':focus-within');
    if (isOurs && !(path[0] instanceof HTMLInputElement)) this.#take(event, event.clipboardData);
  }

  #take(event: Event, transfer: DataTransfer | null): void {
    this.#setDraggedOver(false);
    const files = filesIn(transfer);
    if (this.#host.readonly || files.length === 0) return;
    event.preventDefault();
    this.#receive(files);
  }

  #setDraggedOver(isOver: boolean): void {
    this.isDraggedOver = isOver;
    this.#host.requestUpdate();
  }
}
