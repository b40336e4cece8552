#!/usr/bin/env node
// The `quadkit` command.
import { main } from './cli/main.js';

const code = await main(process.argv.slice(2));
// A scene may have left timers running. The command ends all the same, once its output is out.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit(code);
