// One contender's server, in a process of its own: `server.js room SECRET` or `server.js bare`.
import { createServer } from 'node:http';
import { register } from 'node:module';
import { Server } from 'socket.io';

const [kind, secret] = process.argv.slice(2);
const http = createServer();
if (kind === 'room') {
  register('../source-hooks.js', import.meta.url);
  const { openRoom } = await import('../../../packages/live/src/server.ts');
  await openRoom(http, { secret });
} else {
  const io = new Server(http, { transports: ['websocket'] });
  io.on('connection', (socket) => socket.on('place', (place) => socket.broadcast.emit('place', place)));
}
http.listen(0, '127.0.0.1', () => process.send(http.address().port));
process.on('disconnect', () => process.exit());
