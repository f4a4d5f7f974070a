// All that needs the layout libraries, and the completion scripts. The build makes this a file of its own,
// loaded on the first call.
export { completionScript } from '../completion/script.js'
export { helpModel } from './help-model.js'
export { layOutHelp } from './help-text.js'
export { layOutManPage } from './man-page.js'
export { layOutMarkdown } from './markdown.js'
export { layOutReport } from './report.js'
