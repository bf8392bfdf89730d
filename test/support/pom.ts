/** A POM that depends on these `group:artifact:version` coordinates. */
export function pomOf(coordinates, name = 'job') {
  const dependencies = coordinates.map((coordinate) => {
    const [group, artifact, version] = coordinate.split(':')
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`
  })
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId><artifactId>${name}</artifactId><version>1</version>
  <dependencies>
    ${dependencies.join('\n    ')}
  </dependencies>
</project>
`
}

/** The same for a job on this Flink. `others` gives versions by `group:artifact`. */
export function pom(flink = '1.20.3', others = {}) {
  const all = Object.entries({ 'org.apache.flink:flink-streaming-java': flink, ...others })
  return pomOf(all.map((dependency) => dependency.join(':')))
}
