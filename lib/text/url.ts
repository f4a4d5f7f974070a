import { wordedError } from './worded-error.js'

export function readUrl(text: string): URL {
  if (!URL.canParse(text) || lacksScheme(text.trim())) throw wordedError('expectedUrl')
  return new URL(text)
}

/** Schemes that have no `//`, and are followed by a number or by something with an `@`. */
const WITHOUT_HOST =
  /^(acct|callto|cid|data|did|facetime|fax|geo|h323|im|jdbc|jsr|magnet|mailto|matrix|mid|news|npm|pres|sips?|sms|tag|tel|urn|xmpp):/i

/** `URL` would find a scheme in `localhost:8080`, `admin:pw@db.example` and `C:\\site`. */
function lacksScheme(text: string): boolean {
  if (WITHOUT_HOST.test(text)) return false
  return /^[^:]+:(\d{1,5}([/?#]|$)|[^/@]*@)|^[a-z]:(\\|\/(?!\/))/i.test(text)
}
