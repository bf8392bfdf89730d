// Tree-sitter's bindings pass each number to and from wasm through Emscripten's `getValue` and `setValue`, which start
// with an `endsWith` that the V8 of Node 20 cannot optimize. That call alone is a quarter of the time to read a tree.
const SLOW = 'type.endsWith("*")'
const QUICK = `type !== "i32" && ${SLOW}`

export const heapAccess = {
  name: 'heap-access',
  transform: {
    filter: { id: /web-tree-sitter\.cjs$/ },
    handler(code) {
      if (!code.includes(SLOW)) this.error(`web-tree-sitter no longer has ${SLOW}: remove this plugin`)
      return code.replaceAll(SLOW, QUICK)
    },
  },
}
