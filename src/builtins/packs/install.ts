import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isExtension, manifestFile } from '../../catalog/extensions/recognise.ts';
import {
  folderOf,
  isInstalled,
  locate,
  ownFolderOf,
  packsFolder,
} from '../../catalog/packs/location.ts';
import { type Pack, PackName, readLock, writePin } from '../../catalog/packs/lock.ts';
import { HubError } from '../../system/errors.ts';
import { ensurePrivateDir } from '../../system/files/private-dir.ts';
import { didYouMean } from '../../system/nearest.ts';
import { expandHome, type Paths } from '../../system/paths.ts';
import { type Download, downloadNewest, downloadPinned } from './download.ts';
import { installLibraries } from './libraries.ts';
import { defaultName, type Origin } from './origin.ts';

export interface Job {
  paths: Paths;
  signal: AbortSignal;
}

/** A pack is put together out of sight and moved into place, so a failure changes nothing. */
async function staged<T>({ paths, signal }: Job, work: (to: Download) => Promise<T>): Promise<T> {
  ensurePrivateDir(paths.data);
  mkdirSync(packsFolder(paths), { recursive: true });
  const scratch = mkdtempSync(join(packsFolder(paths), '.fetch-'));
  try {
    return await work({ folder: join(scratch, 'pack'), scratch, paths, signal });
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function moveIntoPlace(name: string, pack: Pack, { folder, paths }: Download): void {
  const place = ownFolderOf(name, pack, paths);
  mkdirSync(dirname(place), { recursive: true });
  if (!existsSync(place)) renameSync(folder, place);
}

function removeOlderCopies(name: string, pack: Pack, paths: Paths): void {
  const place = ownFolderOf(name, pack, paths);
  for (const other of readdirSync(dirname(place)).filter((pin) => pin !== basename(place))) {
    rmSync(join(dirname(place), other), { recursive: true, force: true });
  }
}

function checkName(name: string, pack: Pack, paths: Paths): void {
  const [issue] = PackName.safeParse(name).error?.issues ?? [];
  const holder = readLock(paths).get(name);
  const hint = 'Choose a name with --name.';
  if (issue)
    throw new HubError('usage', `'${name}' cannot name a pack: ${issue.message}`, { hint });
  const isSamePackage = holder?.kind === 'npm' && holder.package === pack.package;
  const isSameSource = holder?.source === pack.source && holder.path === pack.path;
  if (holder && !isSameSource && !isSamePackage) {
    throw new HubError('usage', `the pack '${name}' already comes from ${holder.source}`, {
      hint: `Remove it with 'hub pack remove ${name}', or choose another name with --name.`,
    });
  }
}

/** A folder is used in place, and only an extension's libraries are kept elsewhere. */
function needsStaging({ kind, source }: Origin, paths: Paths): boolean {
  return kind !== 'folder' || isExtension(locate(source, paths));
}

async function checkManifest(folder: string): Promise<void> {
  (await import('../../catalog/extensions/describe.ts')).readManifest(manifestFile(folder));
}

function sourcesOf(pack: Pack, to: Download): string {
  return pack.kind === 'folder' ? locate(pack.source, to.paths) : to.folder;
}

function nameOf(pack: Pack): string {
  if (pack.kind === 'npm') return defaultName(pack.package);
  return defaultName((pack.kind === 'git' && pack.path) || pack.source);
}

/** Installs the newest that `origin` allows, pins it, and gives the pack's name. */
export async function installNewest(
  origin: Origin,
  chosenName: string | undefined,
  job: Job,
): Promise<string> {
  const { paths } = job;
  const inPlace: Pack = { kind: 'folder', source: origin.source };
  const claim = (pack: Pack): string => {
    const name = chosenName ?? nameOf(pack);
    checkName(name, pack, paths);
    return name;
  };
  if (!needsStaging(origin, paths)) {
    const name = claim(inPlace);
    // Its manifest is spoilt, and the error says how.
    if (readLock(paths).get(name)?.extension) await checkManifest(locate(origin.source, paths));
    writePin(paths, name, inPlace);
    return name;
  }
  return staged(job, async (to) => {
    const fetched = origin.kind === 'folder' ? inPlace : await downloadNewest(origin, to);
    const name = claim(fetched);
    const sources = sourcesOf(fetched, to);
    const libraries = await installLibraries(sources, to);
    const pack = { ...fetched, libraries, extension: isExtension(sources) || undefined };
    moveIntoPlace(name, pack, to);
    writePin(paths, name, pack);
    removeOlderCopies(name, pack, paths);
    return name;
  });
}

/** Installs exactly what the lock pins. The lock itself is not touched. */
export async function installPinned(name: string, pack: Pack, job: Job): Promise<void> {
  if (isInstalled(name, pack, job.paths)) return;
  if (pack.kind === 'folder' && !existsSync(folderOf(name, pack, job.paths))) {
    throw new HubError('unavailable', `the folder ${pack.source} does not exist`, {
      hint: `Put it back, or run 'hub pack remove ${name}'.`,
    });
  }
  await staged(job, async (to) => {
    if (pack.kind !== 'folder') await downloadPinned(pack, to);
    await installLibraries(sourcesOf(pack, to), to, pack.libraries);
    moveIntoPlace(name, pack, to);
    removeOlderCopies(name, pack, job.paths);
  });
}

/** Finds a pack by its name, or by what `hub pack add` was given, if only one came from there. */
export function findPack(typed: string, cwd: string, paths: Paths): { name: string; pack: Pack } {
  const packs = readLock(paths);
  const path = resolve(cwd, expandHome(typed));
  const [match, rival] = [...packs].filter(([name, pack]) =>
    packs.has(typed)
      ? name === typed
      : [pack.source, pack.package].includes(typed) || locate(pack.source, paths) === path,
  );
  if (match && !rival) return { name: match[0], pack: match[1] };
  throw new HubError('usage', `no pack is called '${typed}'`, {
    hint: didYouMean(typed, packs.keys()) ?? "Run 'hub pack list' to see them all.",
  });
}

/** A folder that was added as a pack is the user's own, and stays. */
export function removePack(name: string, paths: Paths): void {
  writePin(paths, name, undefined);
  rmSync(join(packsFolder(paths), name), { recursive: true, force: true });
}
