import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { requireOneOf } from '../../config/one-of.js'

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6

export function heading(component: string, level: HeadingLevel, className: string, content: Child): JSX.Element {
  requireOneOf(component, 'heading level', level, ['1', '2', '3', '4', '5', '6'])
  const Tag = `h${level}` as const
  return <Tag class={className}>{content}</Tag>
}
