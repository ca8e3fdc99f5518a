import { defcom } from 'hub';

export default defcom({
  name: 'workspaces',
  title: 'List workspaces',
  summary: 'List the workspaces of workspaces.org and of the known repos',
  icon: '🗂️',
  group: 'Workspaces',
  record: false,
  async run(_input, ctx) {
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
