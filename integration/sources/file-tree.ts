/**
 * Where a site's files come from: the disk, or a commit that is laid out as if it were checked out.
 * All paths are absolute. It confines nothing; `ProjectFiles` does that.
 */
export interface FileTree {
  /** The commit, if it is one. */
  readonly commit?: string;
  /** What stands at a path once symbolic links are followed, if anything. */
  stat(path: string): FileStatus | undefined;
  /** The path with every symbolic link followed. This and the next two throw if they cannot answer. */
  realPath(path: string): string;
  entries(folder: string): FolderEntry[];
  bytes(path: string): Buffer;
  /** The top of the git repository that holds a folder. */
  repositoryRootOf(folder: string): string | undefined;
  /** The files below a folder that git tracks although a `.gitignore` matches them. */
  trackedDespiteRules(folder: string): string[];
}

export interface FileStatus {
  /** `other` is a pipe, a socket or a device. */
  kind: 'file' | 'folder' | 'other';
  size: number;
}

export interface FolderEntry {
  name: string;
  /** A link is not followed. */
  kind: 'file' | 'folder' | 'link';
}
