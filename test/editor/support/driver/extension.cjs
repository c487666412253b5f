// The far end of ../driver.ts: runs each function that a test sends, and answers with its result.
const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const vscode = require('vscode');
const { registerVirtualFiles } = require('./virtual-files.cjs');

exports.activate = () => {
  registerVirtualFiles(process.env.MBF_VIRTUAL_ROOT);
  const socket = connect(process.env.MBF_DRIVER_SOCKET);
  createInterface(socket).on('line', async (line) => {
    const { id, source, args } = JSON.parse(line);
    const reply = (outcome) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      reply({ result: await new Function(`return ${source}`)()(vscode, ...args) });
    } catch (error) {
      reply({ error: String(error) });
    }
  });
};
