import type { Deployment } from '../../model/job'
import { flattenSettings } from '../flink-configuration'
import { readManifests, type Manifest } from './manifests'
import { nameOf } from '../paths'
import { hasPlaceholder } from './templates'
import type { FileTree } from '../tree'
import { itemsAt, textAt, valueAt, type YamlNode } from '../yaml'

const MAIN_CONTAINER = 'flink-main-container'

/** The Kubernetes operator's manifests that run a job. A value that a template fills in is left out. */
export function readDeployments(tree: FileTree, exclude?: (path: string) => boolean): Deployment[] {
  const manifests = readManifests(tree, exclude)
  const others = manifests.filter(({ node }) => !runsJob(node))
  return manifests.filter(({ node }) => runsJob(node)).map((manifest) => deploymentOf(manifest, manifests, others))
}

/** A session cluster has no job, and a Kustomize patch does not say what it runs. */
function runsJob(node: YamlNode): boolean {
  return ['jarURI', 'entryClass'].some((key) => valueAt(node, 'spec', 'job', key))
}

/** `others` are the manifests that run no job: session clusters and patches. */
function deploymentOf({ path, node }: Manifest, all: Manifest[], others: Manifest[]): Deployment {
  const spec = valueAt(node, 'spec')
  const job = valueAt(spec, 'job')
  const session = textAt(node, 'kind') === 'FlinkSessionJob'
  const cluster = session ? valueAt(sessionCluster(node, others), 'spec') : spec
  const settings = [cluster, spec].flatMap((each) =>
    Object.entries(flattenSettings(valueAt(each, 'flinkConfiguration'))),
  )
  const flinkConfiguration = Object.fromEntries(settings.filter(([, value]) => !hasPlaceholder(value)))
  const args = itemsAt(job, 'args').map((arg) => (arg.kind === 'text' ? arg.text : ''))
  const parallelism = Number(known(job, 'parallelism'))
  const jar = nameOf(textAt(job, 'jarURI') ?? '').replace(/\?.*/, '')
  const name = known(node, 'metadata', 'name') ?? templatedName({ path, node }, all)
  const namespace = known(node, 'metadata', 'namespace')
  return {
    name: namespace === undefined ? name : `${namespace}/${name}`,
    location: { path, line: node.line },
    entryClass: known(job, 'entryClass'),
    jar: jar === '' || hasPlaceholder(jar) ? undefined : jar,
    flinkVersion: flinkVersionOf(cluster),
    args: args.some(hasPlaceholder) || (valueAt(job, 'args')?.kind ?? 'list') !== 'list' ? undefined : args,
    env: environment(cluster),
    parallelism: Number.isInteger(parallelism) && parallelism > 0 ? parallelism : undefined,
    flinkConfiguration,
    restore: restoreOf(upgradeMode(node, others), session, flinkConfiguration),
    allowNonRestoredState:
      [
        known(job, 'allowNonRestoredState'),
        flinkConfiguration['execution.savepoint.ignore-unclaimed-state'],
        flinkConfiguration['execution.state-recovery.ignore-unclaimed-state'],
      ]
        .find((value) => value !== undefined)
        ?.toLowerCase() === 'true',
  }
}

/** A custom image's tag is the image's own version, so only Flink's counts. */
function flinkVersionOf(spec: YamlNode | undefined): string | undefined {
  const ofImage = /(?:^|\/)flink:(\d+\.\d+(?:\.\d+)?)/.exec(known(spec, 'image') ?? '')?.[1]
  return ofImage ?? /^v(\d+_\d+)$/.exec(known(spec, 'flinkVersion') ?? '')?.[1]?.replace('_', '.')
}

/** The file stands in for the name, and stays the same when lines move. */
function templatedName({ path, node }: Manifest, all: Manifest[]): string {
  const index = all.filter((other) => other.path === path).findIndex((other) => other.node === node)
  return index === 0 ? path : `${path}#${index + 1}`
}

/** A stateless base has state to lose if a Kustomize patch gives it another mode. */
function upgradeMode(node: YamlNode, others: Manifest[]): string | undefined {
  const patches = others
    .map((other) => other.node)
    .filter((other) => textAt(other, 'metadata', 'name') === textAt(node, 'metadata', 'name'))
  const modes = [node, ...patches].map((each) => textAt(each, 'spec', 'job', 'upgradeMode'))
  return modes.find((mode) => mode !== undefined && mode !== 'stateless') ?? modes[0]
}

function known(node: YamlNode | undefined, ...keys: string[]): string | undefined {
  const text = textAt(node, ...keys)
  return text === undefined || hasPlaceholder(text) ? undefined : text
}

function sessionCluster(job: YamlNode, others: Manifest[]): YamlNode | undefined {
  return others.find(
    ({ node }) =>
      textAt(node, 'kind') === 'FlinkDeployment' &&
      textAt(node, 'metadata', 'name') === textAt(job, 'spec', 'deploymentName') &&
      textAt(node, 'metadata', 'namespace') === textAt(job, 'metadata', 'namespace'),
  )?.node
}

/** `main` runs in the JobManager, whose pod template is laid over the common one. */
function environment(spec: YamlNode | undefined): Record<string, string> {
  const variables = [spec, valueAt(spec, 'jobManager')]
    .flatMap((owner) => itemsAt(owner, 'podTemplate', 'spec', 'containers'))
    .filter((container) => textAt(container, 'name') === MAIN_CONTAINER)
    .flatMap((container) => itemsAt(container, 'env'))
  const values = new Map(variables.map((variable) => [known(variable, 'name'), known(variable, 'value')]))
  // Kubernetes fills in `$(NAME)`.
  const isLiteral = (entry: (string | undefined)[]): entry is [string, string] =>
    entry.every((text) => text !== undefined && !text.includes('$('))
  return Object.fromEntries([...values].filter(isLiteral))
}

/**
 * The operator restores from the HA store only for an application that has one. For a session job, without HA, or
 * with its job-cancel option, it restores the last checkpoint by path, as from a savepoint (FLINK-35414).
 *
 * Its default mode is `stateless`, but overlays often set the mode, so only a manifest that says so is let off.
 */
function restoreOf(
  mode: string | undefined,
  session: boolean,
  settings: Record<string, string>,
): Deployment['restore'] {
  if (mode === 'stateless') return 'none'
  const highAvailability = settings['high-availability.type'] ?? settings['high-availability'] ?? 'none'
  const cancels = settings['kubernetes.operator.job.upgrade.last-state.job-cancel.enabled'] === 'true'
  const usesStore = mode === 'last-state' && !session && !cancels && highAvailability.toLowerCase() !== 'none'
  return usesStore ? 'last-state' : 'savepoint'
}
