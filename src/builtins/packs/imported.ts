import { manifestFile } from '../../catalog/extensions/recognise.ts';

/**
 * Those of `ranges` that an extension's commands import. Raycast builds with every package
 * installed, so some extensions list a library that they need among their devDependencies.
 */
export async function importedBy(
  folder: string,
  ranges: Record<string, string>,
): Promise<Record<string, string>> {
  const manifest = (await import('../../catalog/extensions/describe.ts')).readManifest(
    manifestFile(folder),
  );
  const { ownCode } = await import('../../extensions/bundle.ts');
  // A mistake in the source is reported by the build that follows.
  const { packages } = await ownCode({ folder, libraries: folder, manifest }).catch(() => ({
    packages: [],
  }));
  const imported = new Set<string>(packages);
  return Object.fromEntries(Object.entries(ranges).filter(([name]) => imported.has(name)));
}
