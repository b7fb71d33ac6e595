import type { JSX } from 'hono/jsx/jsx-runtime'
import { Item, ItemList } from 'winnow-ui'

/** Rows from data */
export const FromData = (): JSX.Element => (
  <ItemList
    items={[
      { value: 'bug', label: 'bug', color: 'd73a4a', description: 'Something is broken', trailing: '12' },
      { value: 'docs', label: 'docs', color: '0075ca', description: 'The manual needs work', trailing: '3' },
    ]}
  />
)

/** Rows as children, in groups */
export const AsChildren = (): JSX.Element => (
  <ItemList>
    <Item icon="git-branch" group="Branches">
      main
    </Item>
    <Item icon="tag" group="Tags" trailingIcon="verified">
      v1.0.0
    </Item>
  </ItemList>
)
