import { defcom } from '../api/command.ts';
import { scopeOf } from '../core/scope.ts';
import { warnOf } from '../core/warn.ts';
import { orgProblems } from '../desktop/workspaces.ts';

export default defcom({
  name: 'workspaces',
  title: 'List Workspaces',
  summary: 'List the workspaces, and name slips in workspaces.org and repos.org',
  icon: '🗂️',
  group: 'Workspaces',
  record: false,
  async run(_input, ctx) {
    warnOf(scopeOf(ctx).front, orgProblems(scopeOf(ctx).paths));
    return (await ctx.workspace.list()).map((workspace) => ({
      name: workspace.name,
      directory: workspace.directory,
      initialFile: workspace.initialFile,
      exec: workspace.exec,
      class: workspace.properties.class,
      key: workspace.key,
      pinnedApps: workspace.pinnedApps,
      repo: workspace.repo,
    }));
  },
});
