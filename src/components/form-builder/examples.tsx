import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, FieldRow, type FormState, formBuilder, validateForm } from 'winnow-ui'
import { z } from 'zod'

const milestone = z.object({
  name: z.string().min(3, 'Use at least three characters'),
  due: z.iso.date().optional(),
  teams: z.array(z.string()).min(1, 'Choose at least one'),
  announce: z.boolean(),
})

function MilestoneForm(state: FormState): JSX.Element {
  const f = formBuilder(milestone, { ...state, id: 'milestone-form' })
  return (
    <f.Form action="/examples/form-builder" hx-post="/examples/form-builder" hx-swap="outerHTML" novalidate>
      <FieldRow>
        <f.TextInput name="name" label="Name" required />
        <f.DateInput name="due" label="Due" />
      </FieldRow>
      <f.CheckboxGroup name="teams" label="Teams" options={['Design', 'Platform', 'Support']} inline />
      <f.Switch name="announce" label="Announce it" />
      <Button type="submit" variant="primary">
        Create the milestone
      </Button>
    </f.Form>
  )
}

/** Checked by Zod: submit it to see the errors */
export const Validated = (): JSX.Element => <MilestoneForm values={{ name: 'v2', announce: true }} />

export const routes = new Hono().post('/', async (c) => {
  const result = await validateForm(milestone, await c.req.formData())
  if (result.issues) return c.html(<MilestoneForm {...result} />, 422)
  return c.html(<p role="status">{result.data.name} is valid.</p>)
})
