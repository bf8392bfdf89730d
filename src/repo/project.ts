import type { Location } from '../model/location'
import type { SkippedFile } from './tree'

/** One module of a Maven, Gradle, sbt, Python or Bazel build. */
export interface Module {
  /** Its folder; empty for the repository's root. */
  root: string
  /** The artifact's name, which its jar's name starts with. */
  name?: string
  /** Every file that its versions were read from, parents and catalogs included. */
  buildFiles: string[]
  flinkVersion?: string
  /** Where that version is written. */
  flinkVersionLocation?: Location
  /**
   * Outside dependencies that are not for tests alone, with those of the modules that it depends on:
   * `group:artifact`, with no Scala suffix, to version. The version is empty where it could not be resolved.
   */
  dependencies: Record<string, string>
  /** The main class that the build writes into the jar's manifest. */
  mainClass?: string
  /** The encoding that the build gives the compiler. */
  sourceEncoding?: string
  /** Build files that could not be used, so that the versions may be incomplete. */
  problems?: SkippedFile[]
}

export interface Project {
  /** The module that a file belongs to. A file outside every build gets one for its source root. */
  moduleOf(path: string): Module
  /** The module itself, then the repository's modules that it depends on, nearest first. */
  classPath(module: Module): Module[]
  /** The path of a class path resource such as `application.conf`, as that module's job would find it. */
  findResource(module: Module, name: string): string | undefined
  /** Equal where two builds say the same of a module and its class path. Undefined where one cannot be read. */
  digestOf(module: Module): string | undefined
  isTestSource(path: string): boolean
}
