export const forms = {
  errorSummary: { one: 'There is {count} problem', other: 'There are {count} problems' },
  fieldError: '{label}: {message}',
  errorPrefix: 'Error:',
  keyControl: 'Ctrl',
  keyShift: 'Shift',
  keyEnter: 'Enter',
  keySpace: 'Space',
  keysThen: 'then',
  keysOr: 'or',
}
