const { connect } = require('node:net');

const PATIENCE_MILLISECONDS = 120_000;

/**
 * A kept-alive HTTP/1.1 connection, for one request at a time whose answer states its length. Node's own client
 * takes half as much CPU as a quick answer does, and the client shares the cores with what it measures.
 */
class Connection {
  chunks = [];
  received = 0;

  constructor({ hostname, port, host, pathname }) {
    this.head = `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\ncontent-length: `;
    this.socket = connect({ host: hostname, port, noDelay: true, timeout: PATIENCE_MILLISECONDS })
      .on('data', (chunk) => this.take(chunk))
      .on('timeout', () => this.socket.destroy())
      .on('error', (error) => this.waiting?.reject(error))
      .on('close', () => this.waiting?.reject(new Error(`${host} did not answer.`)));
  }

  post(body) {
    this.socket.write(`${this.head}${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return new Promise((resolve, reject) => (this.waiting = { resolve, reject }));
  }

  take(chunk) {
    this.chunks.push(chunk);
    this.received += chunk.length;
    this.answer ??= this.readHead();
    if (!this.answer || this.received < this.answer.end) return;
    const { status, start } = this.answer;
    this.waiting.resolve({ status, bytes: this.bytes().subarray(start) });
    [this.chunks, this.received, this.answer] = [[], 0, null];
  }

  readHead() {
    const bytes = this.bytes();
    const end = bytes.indexOf('\r\n\r\n');
    if (end < 0) return null;
    const head = bytes.toString('latin1', 0, end);
    const length = /\ncontent-length: *(\d+)/i.exec(head)?.[1];
    if (!length) return void this.socket.destroy(new Error(`An answer states no length: ${head}`));
    return { status: Number(head.slice(9, 12)), start: end + 4, end: end + 4 + Number(length) };
  }

  bytes() {
    return this.chunks.length === 1 ? this.chunks[0] : Buffer.concat(this.chunks);
  }
}

module.exports = { Connection };
