// The stages of the pipeline, and which other stages each may import. See docs/architecture.md.
const mayImport = {
  model: [],
  repo: ['model'],
  config: ['model', 'repo'],
  ir: ['model'],
  languages: ['model', 'ir'],
  evaluate: ['model', 'ir'],
  libraries: ['model', 'ir', 'evaluate'],
  flink: ['model', 'ir', 'evaluate', 'libraries'],
  artifacts: ['model'],
  compare: ['model'],
  repair: ['model', 'compare'],
  rules: ['model', 'compare', 'repair'],
  report: ['model'],
  core: [
    'model',
    'repo',
    'config',
    'ir',
    'languages',
    'evaluate',
    'libraries',
    'flink',
    'artifacts',
    'compare',
    'repair',
    'rules',
  ],
  cli: ['model', 'core', 'report'],
  github: ['model', 'repo', 'core', 'report'],
}
const mayTouchTheMachine = ['repo', 'artifacts', 'core', 'cli', 'github', 'languages/parsers']

export default {
  forbidden: [
    ...Object.entries(mayImport).map(([stage, others]) => ({
      name: `${stage}-imports`,
      severity: 'error',
      from: { path: `^src/${stage}/` },
      to: { path: '^src/', pathNot: `^src/(${[stage, ...others].join('|')})/` },
    })),
    {
      name: 'no-io',
      severity: 'error',
      from: { path: '^src/.+/', pathNot: `^src/(${mayTouchTheMachine.join('|')})` },
      to: { path: '^(node:)?(fs|child_process|net|https?)(/|$)' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^src/' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
}
