import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { VitePWA } from 'vite-plugin-pwa';
import { SAVED_TYPES } from './file-list.ts';

/** Hosts often rewrite pages and pictures, so those are taken as they come. */
const CHECKED = /\.(js|css|json|woff2)$/;

const integrityOf = (url: string) =>
  `sha256-${createHash('sha256')
    .update(readFileSync(`dist/app/${url}`))
    .digest('base64')}`;

/** The manifest, and a service worker that keeps every file. src/app/shell/offline.ts registers it. */
export const offline = () =>
  VitePWA({
    injectRegister: false,
    registerType: 'prompt',
    includeManifestIcons: false,
    manifest: {
      name: 'Almucantar',
      short_name: 'Almucantar',
      description: 'Star charts and celestial navigation, with no network.',
      display: 'standalone',
      // The splash screen must not cost the user's night vision.
      background_color: '#000000',
      theme_color: '#000000',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    workbox: {
      globPatterns: [`**/*.{${SAVED_TYPES.join()}}`],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      // A file that is damaged on its way, or a host's page in its place, must not be kept for the whole voyage.
      manifestTransforms: [
        (entries) => ({
          manifest: entries.map((entry) =>
            CHECKED.test(entry.url) ? { ...entry, integrity: integrityOf(entry.url) } : entry,
          ),
        }),
      ],
    },
  });
