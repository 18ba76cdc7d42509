// Inside a worker, this script answers messages by itself.
import 'elkjs/lib/elk-worker.min.js';
