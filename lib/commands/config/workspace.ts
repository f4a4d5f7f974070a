// What every subcommand starts from: the program's settings, and the files and the profile to act on.

import { badCommandLine, type Context, openSettings, type Settings } from '../../cli/add-on.js'
import { knownProfiles, type Layer } from '../../model/config.js'
import type { ConfigFile } from '../../model/config-call.js'
import type { LineSoFar } from '../../model/types/definition.js'
import { sectionOf } from './typed-keys.js'

export interface Workspace extends Settings {
  /** Whether `--project` was given. */
  readonly isProject: boolean
  /** The file that is changed. */
  readonly target: ConfigFile | undefined
  readonly hasProfiles: boolean
  readonly profileNames: readonly string[]
  /** The profile that is written to. Of a list, that is the strongest. */
  readonly activeProfile: string | undefined
  /** Of some layers, those that `get` and `list` read. */
  inView(layers: readonly Layer[]): Layer[]
  /** The settings once a file has another text. */
  after(file: ConfigFile, text: string): Promise<Settings>
}

/** The files are read as the command of the key's section would read them, since a section may choose the profile. */
export async function openWorkspace(
  files: object,
  from: Context | LineSoFar,
  key: string,
  isProject: boolean
): Promise<Workspace> {
  const program = await openSettings(files, from)
  const [{ section }] = sectionOf(program.top.keys(), key)
  const settings = await program.read(section)
  const { reading, profile } = settings
  const { user, named, project } = reading.targets()
  const profileNames = knownProfiles(reading.layers)
  const strongest = profile?.names.at(-1)
  return {
    ...settings,
    isProject,
    target: named ?? (isProject ? project : user),
    hasProfiles: reading.reader.profile !== undefined,
    profileNames,
    // A default that no file has is no profile, so the first `set` of a new user goes to the top of the file.
    activeProfile:
      profile?.origin.source !== 'default' || profileNames.includes(strongest!) ? strongest : undefined,
    inView: layers => layers.filter(({ file }) => !isProject || file !== user?.file),
    after: ({ file }, text) => program.read(section, { file, text })
  }
}

export function layersOfProfile(files: readonly Layer[], name: string): Layer[] {
  return files.flatMap(({ profiles }) => profiles?.get(name) ?? [])
}

/** Only a name on the command line is refused. Any other may be the fault that the user has come to mend. */
export function checkProfile({ profile, reading, wordMissingProfile }: Workspace): void {
  const isChecked = profile?.origin.source === 'argv' && !reading.layers.some(({ fault }) => fault)
  const wording = isChecked ? wordMissingProfile() : undefined
  if (wording) throw badCommandLine(wording.message, wording.hint)
}
