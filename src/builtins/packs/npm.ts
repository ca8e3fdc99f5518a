import { askTool, type ToolOptions } from '../../system/tool.ts';

const QUIET = ['--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'];

/** Runs npm on the package in `options.cwd`, and not on one that it finds further up. */
export function npm(command: string[], operands: string[], options: ToolOptions): Promise<string> {
  const here = ['--prefix', options.cwd, '--no-global'];
  return askTool('npm', [...command, ...here, ...QUIET, '--', ...operands], options);
}
