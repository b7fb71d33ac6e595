export { type Manual, type ManualHit, readManual } from './manual.js'
export type { ManualPage, ManualSection } from './pages.js'
export { createMcpServer, mcpRoute } from './server.js'
