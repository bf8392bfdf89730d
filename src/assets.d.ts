// The bundler copies these files into dist/ and gives their path, relative to the bundle.
declare module '*.wasm' {
  const path: string
  export default path
}
declare module '*.java' {
  const path: string
  export default path
}

// Node has this global, but its types come only with the DOM's.
declare namespace WebAssembly {
  type Module = object
  const Module: new (bytes: Uint8Array) => Module
  const Instance: new (module: Module, imports: object) => object
}
