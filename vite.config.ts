import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { fileList } from './scripts/build/file-list.ts';
import { commandLicences, licences, noteLibraries } from './scripts/build/licences.ts';
import { offline } from './scripts/build/offline.ts';
import { securityPolicy } from './scripts/build/security-policy.ts';
import { themeCss } from './scripts/build/theme-css.ts';

const quiet = { checks: { pluginTimings: false } };

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        plugins: [commandLicences()],
        ssr: { noExternal: true, external: ['commander'] },
        build: { outDir: 'dist/cli', ssrEmitAssets: true },
      }
    : {
        base: './',
        plugins: [svelte(), themeCss(), securityPolicy(), licences(), fileList(), offline()],
        worker: { format: 'es', plugins: () => [noteLibraries()], rolldownOptions: quiet },
        build: {
          outDir: 'dist/app',
          assetsInlineLimit: 0,
          reportCompressedSize: false,
          rolldownOptions: quiet,
          // three.js is this large, and is loaded only by the screens that use it.
          chunkSizeWarningLimit: 700,
        },
      },
);
