export interface Window {
  id: string;
  title: string;
  /** The X11 class or the Wayland app id. */
  class: string;
  /** Unset while the window is hidden. */
  workspace: string | undefined;
  focused: boolean;
}

export interface WindowManager {
  windows(): Promise<Window[]>;
  focus(window: Window): Promise<void>;
}

export interface Workspace {
  name: string;
  directory?: string;
}

export interface Workspaces {
  list(): Promise<Workspace[]>;
  current(): Promise<Workspace | undefined>;
}
