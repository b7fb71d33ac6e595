import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, Field, FieldRow, Select, TextInput } from 'winnow-ui'

/** An error moves no neighbour */
export const Address = (): JSX.Element => (
  <FieldRow>
    <Field label="City">
      <TextInput name="row-city" value="Oslo" />
    </Field>
    <Field label="Postcode" error="A Norwegian postcode has four digits">
      <TextInput name="row-postcode" value="01" inputmode="numeric" />
    </Field>
    <Field label="Country" hint="We ship to these only">
      <Select name="row-country" options={['Norway', 'Sweden']} />
    </Field>
    <Button>Look up</Button>
  </FieldRow>
)
