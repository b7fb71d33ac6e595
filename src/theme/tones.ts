/** A meaning that has a colour in every theme. */
export type Tone = 'default' | 'accent' | 'success' | 'attention' | 'danger' | 'done'
