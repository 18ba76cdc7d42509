import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Core's JSX runtime gives diagnostics their file and line.
  plugins: [react({ jsxImportSource: '@scenewright/core' })],
  resolve: { conditions: ['scenewright-source', ...defaultClientConditions] },
  worker: { format: 'es' },
});
