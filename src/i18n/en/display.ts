export const display = {
  info: 'Information',
  success: 'Success',
  warning: 'Warning',
  critical: 'Error',
  overLimit: '{count}+',
  moreAvatars: '+{count}',
  others: { one: '{count} other', other: '{count} others' },
}
