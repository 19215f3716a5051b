import { render } from 'preact'
import { takeTokenFromLink } from './api.ts'
import { App } from './app.tsx'

takeTokenFromLink()
// A link that is pasted into an open tab changes only the fragment.
addEventListener('hashchange', takeTokenFromLink)
render(<App />, document.body)
