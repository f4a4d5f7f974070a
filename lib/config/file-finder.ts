// The files that `configCommand` reads and changes.

import type { ConfigFileName, SearchedFile } from '../model/config.js'
import type { ConfigFile, FileFinder } from '../model/file-finder.js'
import { type FindOptions, findFiles, requestFor } from './find-files.js'
import { scan } from './jsonc.js'
import { layerOfJson, loadLayer } from './load-layer.js'
import { projectFolder, userFolder } from './search.js'

export function fileFinder(options: FindOptions): FileFinder {
  const open = (name: ConfigFileName): ConfigFile => {
    const request = requestFor(name, options)
    // A change starts from the text that was loaded, and the largest files fit in memory only twice.
    let first: { text: string; layer: object } | undefined
    const parse = (text: string) => {
      first ??= { text, layer: layerOfJson(request, text) }
      return first.text === text ? first.layer : layerOfJson(request, text)
    }
    return {
      file: name.file,
      label: name.label,
      hasLoader: !!request.loader,
      above: request.key === undefined ? [] : [request.key],
      load: () => loadLayer(request, parse),
      parse,
      scan
    }
  }
  const readIn = (searched: SearchedFile[]) => searched.filter(({ outcome }) => outcome === 'read').map(open)
  const newIn = (folder: string | undefined, name: string) => {
    const file = folder && process.getBuiltinModule('node:path').join(folder, name)
    return file ? open({ file, label: file }) : undefined
  }
  return (values, defaults) => {
    const { search, isOff, given, user, project = [] } = findFiles(options, values, defaults)
    const [ofUser, ofProject] = [readIn(user), readIn([...given, ...project])]
    // A new file beside one that may not be read would hide that one from those who may read it.
    const closed = project.findLast(({ outcome, file, label }) => outcome === 'denied' && file !== label)
    const unread = closed ?? given.at(-1)
    return {
      read: isOff ? [] : [...ofUser, ...ofProject],
      user: ofUser[0] ?? newIn(userFolder(search), 'config.json'),
      project:
        ofProject.at(-1) ?? (unread ? open(unread) : newIn(projectFolder(search), `.${search.name}rc.json`))
    }
  }
}
