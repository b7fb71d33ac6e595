export const overlays = {
  confirm: 'Confirm',
  loadFailed: 'This could not be loaded.',
  retry: 'Try again',
  openPage: 'Open as a page',
  notifications: 'Notifications',
  dismiss: 'Dismiss',
}
