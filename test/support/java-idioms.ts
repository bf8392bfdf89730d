import { fixtureFiles } from './fixtures'

/** Each public method of these classes is one idiom, and the comment above it is what Java returns from it. */
export const idiomClasses = Object.entries(fixtureFiles('java-idioms')).map(([file, text]) => {
  const idioms = [...text.matchAll(/\/\/ (.*)\r?\n\s*public static String (\w+)\(/g)]
  return { name: file.replace('.java', ''), text, idioms: idioms.map(([, result, method]) => ({ method, result })) }
})
