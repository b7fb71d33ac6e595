export const modules = Object.entries(import.meta.glob('../../src/components/*/examples.tsx', { eager: true })).map(
  ([path, { routes, ...examples }]) => ({ folder: path.split('/').at(-2), routes, examples: Object.entries(examples) }),
)

/** Mounts the routes of every component's examples on `app`, and returns the examples for a page to show. */
export function mountExamples(app) {
  for (const { folder, routes } of modules) if (routes) app.route(`/examples/${folder}`, routes)
  return modules.flatMap(({ folder, examples }) =>
    examples.map(([name, Example]) => (
      <div data-example={`${folder}/${name}`}>
        <h2>{name}</h2>
        <Example />
      </div>
    )),
  )
}
