import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import type { ConfigFaults } from '../../cli/call.ts';
import { findProjectRoot, printable, projectAt } from '../../config/trust/project.ts';
import { grantTrust, revokeTrust } from '../../config/trust/trust.ts';
import { readGrants } from '../../config/trust/trust-file.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { abbreviateHome } from '../../system/paths.ts';
import { configAccess } from './config-access.ts';

const FILES_SHOWN = 20;

/** It answers the warning that a project is not trusted. */
export const configFaults: ConfigFaults = { hideWarnings: true };

export default defineBuiltin({
  name: 'trust',
  summary: "Allow a project's .hub/ config and commands, until they change",
  description:
    'Trusted commands run with all your rights, so read them first. Trust ends when any of the files changes.',
  hidden: true,
  args: { folder: z.string().default('.').describe('Any folder of the project') },
  flags: {
    revoke: z.boolean().default(false).describe('Take the trust back'),
    list: z.boolean().default(false).describe('List the projects that were trusted'),
  },
  async run({ folder, revoke, list }, ctx) {
    const { paths, warn } = configAccess(ctx);
    const grants = readGrants(paths) ?? {};
    if (list) {
      return Object.entries(grants).map(([root, { trustedAt }]) => {
        const { trusted, reason = '' } = projectAt(paths, root);
        return { root, trusted, trustedAt, reason };
      });
    }

    const start = resolve(ctx.cwd, folder);
    const found = existsSync(start) ? findProjectRoot(start) : undefined;
    // A project that has been deleted can still be revoked.
    const root = revoke && grants[start] ? start : found;
    if (!root) {
      throw new HubError('failed', `no project at or above ${start}`, {
        hint: 'A project has a .hub/commands folder or a .hub/config.toml.',
      });
    }
    if (revoke) {
      revokeTrust(paths, root, warn);
      return `${abbreviateHome(root)} is not trusted`;
    }
    const files = await grantTrust(paths, root, warn);
    const lines = files.slice(0, FILES_SHOWN).map(printable);
    if (files.length > FILES_SHOWN) lines.push(`and ${files.length - FILES_SHOWN} more`);
    return [`Trusted ${abbreviateHome(root)}, until one of these changes:`, ...lines].join('\n  ');
  },
});
