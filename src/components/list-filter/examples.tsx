import type { JSX } from 'hono/jsx/jsx-runtime'
import { ListFilter } from 'winnow-ui'

const cities = [
  ['Tromsø', 'Norway'],
  ['São Paulo', 'Brazil'],
  ['Kraków', 'Poland'],
  ['Oslo', 'Norway'],
]

/** Static, above a table */
export const AboveTable = (): JSX.Element => (
  <>
    <ListFilter for="filtered-cities" label="Filter cities" />
    <table id="filtered-cities">
      <thead>
        <tr>
          <th>City</th>
          <th>Country</th>
        </tr>
      </thead>
      <tbody>
        {cities.map(([city, country]) => (
          <tr>
            <td>{city}</td>
            <td>{country}</td>
          </tr>
        ))}
      </tbody>
    </table>
  </>
)

/** Dynamic, below a list: press Ctrl+I */
export const BelowList = (): JSX.Element => (
  <>
    <ul id="filtered-files">
      <li>package.json</li>
      <li data-keywords="documentation">README.md</li>
      <li>tsconfig.json</li>
    </ul>
    <ListFilter for="filtered-files" variant="dynamic" label="Filter files" />
  </>
)
