const { createReadStream } = require('node:fs');
const { Agent, request } = require('node:http');

const PATIENCE_MILLISECONDS = 120_000;

/** As little work as a client can do, since it shares the cores with what it measures. */
class Client {
  agent = new Agent({ keepAlive: true, maxSockets: 256 });

  constructor(url) {
    this.url = new URL(url);
  }

  /** The answer's bytes, unparsed. Anything but a flawless answer fails the benchmark. */
  async send(query, variables) {
    const body = JSON.stringify({ query, variables });
    const headers = { 'content-type': 'application/json' };
    const { status, bytes } = await this.post(this.url.pathname, headers, (sent) => sent.end(body));
    // `errors` stands before or after `data`, and no register text holds it with these quotes.
    if (status === 200 && !bytes.includes('"errors":[')) return bytes;
    throw new Error(`${this.url} answered ${status}: ${bytes.subarray(0, 600)}`);
  }

  async query(query, variables) {
    return JSON.parse(await this.send(query, variables)).data;
  }

  async upload(path, source, token) {
    const headers = { authorization: `Bearer ${token}` };
    const { status, bytes } = await this.post(`/datasets?source=${source}`, headers, (sent) =>
      createReadStream(path).pipe(sent),
    );
    if (status >= 300) throw new Error(`Uploading ${path} gave ${status}: ${bytes.subarray(0, 600)}`);
    return JSON.parse(bytes);
  }

  close() {
    this.agent.destroy();
  }

  post(path, headers, write) {
    const { hostname: host, port } = this.url;
    return new Promise((resolve, reject) => {
      const sent = request({ host, port, path, method: 'POST', headers, agent: this.agent }, (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => resolve({ status: response.statusCode, bytes: Buffer.concat(chunks) }));
      });
      sent.setTimeout(PATIENCE_MILLISECONDS, () => sent.destroy(new Error(`${this.url} does not answer.`)));
      write(sent.on('error', reject));
    });
  }
}

module.exports = { Client };
