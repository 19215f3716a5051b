import type { ComponentChildren, VNode } from 'preact'
import { visible } from '../facts.ts'
import type { Trouble } from '../troubles.ts'

/** A key, tag or name. It cannot hide a character, or reorder the text around it. */
export function Name({ children }: { children: string }): VNode {
  return <bdi class="name">{visible(children)}</bdi>
}

export type Tone = 'good' | 'warn' | 'bad' | 'plain'

/** The class that marks a cache by its gravest trouble, if it has any. */
export function troubledClass(troubles: readonly Trouble[], cache: string): string | undefined {
  const gravest = troubles.find((trouble) => trouble.cache === cache)
  return gravest && `troubled ${gravest.tone}`
}

/** A state in a word. */
export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return <span class={`badge ${tone}`}>{children}</span>
}

/** A titled part of a page. */
export function Card(props: { title: string; note?: ComponentChildren; children: ComponentChildren }): VNode {
  return (
    <section class="card" aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        <span class="note">{props.note}</span>
      </header>
      {props.children}
    </section>
  )
}

/** Labelled values. */
export function Facts({ facts }: { facts: readonly (readonly [string, ComponentChildren])[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

/** A row of a list with the class `items`: a title and a figure, above a note on each. */
export function Item(props: Record<'title' | 'figure' | 'aside' | 'children', ComponentChildren>): VNode {
  return (
    <li>
      <div>{props.title}</div>
      <div>{props.figure}</div>
      <div class="note">{props.children}</div>
      <div class="note">{props.aside}</div>
    </li>
  )
}

/** A table that a narrow screen, or the keyboard, can scroll sideways. */
export function Table({ columns, children }: { columns: string[]; children: ComponentChildren }): VNode {
  return (
    <div class="scroller">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  )
}
