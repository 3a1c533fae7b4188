import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../../integration/options/settings.ts';
import { refuseToReplace } from '../../integration/site/output-folder.ts';
import { readManifest, writeManifest } from '../../integration/site/output-manifest.ts';
import { replaceFolder } from '../../integration/site/replace-folder.ts';
import { contentsOf, project, writeFiles } from '../support/project.ts';

/** Sees each file operation before it happens, and may give the code that it fails with. */
const disk = vi.hoisted(() => ({ object: undefined }));

vi.mock('node:fs', async (original) => {
  const fs = await original<object>();
  const watched = Object.entries(fs)
    .filter(([name]) => name.endsWith('Sync') && name !== 'existsSync')
    .map(([name, operation]) => {
      const guarded = (...args) => {
        const code = disk.object?.(name, ...args);
        if (code) throw Object.assign(new Error(code), { code });
        return operation(...args);
      };
      return [name, Object.assign(guarded, operation)];
    });
  return { ...fs, ...Object.fromEntries(watched) };
});

const oldSite = { 'index.html': 'old', 'was-file': 'old', 'was-folder/a': 'old' };
const newSite = { 'index.html': 'new', 'was-file/a': 'new', 'was-folder': 'new' };

function finished(files, folder = join(project(), 'finished')) {
  writeFiles(folder, files);
  writeManifest(folder, '/');
  return folder;
}

/** Which renames each kind of system refuses. */
const systems = {
  'one disk': () => undefined,
  'a temporary folder on another disk': (from) => from.endsWith('finished') && 'EXDEV',
  'a volume that cannot be renamed': (from) =>
    (from.endsWith('finished') && 'EXDEV') || (from.endsWith('_site') && 'EBUSY'),
};

describe.each(Object.entries(systems))('with %s', (_, refusalOf) => {
  /** Replaces a folder on a disk that is full for the operations that `fails` picks by their number. */
  function replace(folder, fails = (_count) => false) {
    const built = finished(newSite);
    let count = 0;
    disk.object = (name, from) => (name === 'renameSync' && refusalOf(from)) || (fails(count++) && 'ENOSPC');
    try {
      replaceFolder(folder, built);
      return { count };
    } catch (error) {
      return { count, message: error.message };
    } finally {
      disk.object = undefined;
    }
  }

  function expectNextRunToSucceed(root, folder) {
    const settings = settle({}, { root }, { languages: [], markups: [] });
    expect(refuseToReplace(folder, settings)).toEqual([]);
    expect(replace(folder).message).toBeUndefined();
    expect(contentsOf(folder)).toEqual({ ...newSite, '.docmoor-site.json': expect.any(String) });
    expect(readdirSync(root)).toEqual(['_site']);
  }

  function eachOperation(check) {
    const { count } = replace(finished(oldSite, join(project(), '_site')));
    expect(count).toBeGreaterThan(8);
    for (let at = 0; at < count; at++) {
      const root = project();
      const folder = finished(oldSite, join(root, '_site'));
      check(folder, at);
      expectNextRunToSucceed(root, folder);
    }
  }

  test('whichever operation fails, the folder is the old site or the new, and the cause is named', () => {
    eachOperation((folder, at) => {
      const before = contentsOf(folder);
      const { message } = replace(folder, (count) => count === at);
      if (!message) return expect(contentsOf(folder)).toMatchObject(newSite);
      expect(message).toContain('the disk is full');
      expect(contentsOf(folder)).toEqual(before);
    });
  });

  test('wherever a run is killed, the manifest can be read and the next run succeeds', () => {
    eachOperation((folder, at) => {
      replace(folder, (count) => count >= at);
      const survivor = existsSync(folder) ? folder : join(folder, '../._site.docmoor-old');
      expect(readManifest(survivor)).toMatchObject({ version: 1, kind: 'site' });
    });
  });
});
