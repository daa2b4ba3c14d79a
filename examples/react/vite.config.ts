import react from '@vitejs/plugin-react';
import devbar from 'dash-devbar/vite';
import { defineConfig } from 'vite';
import { bakeryApi } from './server/api.ts';

const address = { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173), strictPort: true };

export default defineConfig({
  plugins: [react(), devbar(), bakeryApi()],
  server: address,
  preview: address,
});
